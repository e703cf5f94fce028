const require_style = require("../../dom/style.js");
// src/runtime/parts/shared/stand-in.ts
/** What can change in an element and in its descendants while its size does. */
var CHANGING = [
	"width",
	"height",
	"top",
	"right",
	"bottom",
	"left",
	"grid-template-columns",
	"grid-template-rows"
];
/** In px. It leaves room for a shadow on the sides that nothing cuts off. */
var UNCUT = -100;
function copyStyle(from, { style }, names = from) {
	for (const name of names) if (!name.startsWith("--")) style.setProperty(name, from.getPropertyValue(name));
}
function pictureOfPseudo(element, name) {
	const style = getComputedStyle(element, name);
	if (/^(none|normal)$/.test(style.content)) return [];
	const picture = document.createElement("span");
	copyStyle(style, picture);
	picture.textContent = /^"(.*?)"/.exec(style.content)?.[1] ?? "";
	return [picture];
}
/** A copy of a custom element or of an iframe would run its code again, and one of a video or a canvas would be blank. */
function shellOf(element) {
	if (element instanceof HTMLVideoElement || element instanceof HTMLCanvasElement) {
		const [width, height] = element instanceof HTMLVideoElement ? [element.videoWidth, element.videoHeight] : [element.width, element.height];
		const canvas = Object.assign(document.createElement("canvas"), {
			width,
			height
		});
		if (width && height) canvas.getContext("2d").drawImage(element, 0, 0);
		return canvas;
	}
	const shell = /-|^(iframe|object|embed|audio|script)$/.test(element.localName) ? document.createElement("div") : element.cloneNode();
	for (const { name } of [...shell.attributes]) if (/^(on|autofocus|popover)/.test(name)) shell.removeAttribute(name);
	return element instanceof HTMLImageElement ? Object.assign(shell, {
		loading: "eager",
		decoding: "sync"
	}) : shell;
}
/** `pairs` gets each element with its picture. */
function pictureOf(element, pairs) {
	const picture = shellOf(element);
	pairs.set(element, picture);
	copyStyle(require_style.styleOf(element), picture);
	Object.assign(picture.style, {
		animation: "none",
		transition: "none",
		pointerEvents: "none"
	});
	const children = [...element.childNodes].map((node) => node instanceof Element ? pictureOf(node, pairs) : node.cloneNode());
	picture.append(...pictureOfPseudo(element, "::before"), ...children, ...pictureOfPseudo(element, "::after"));
	return picture;
}
/** `cuts` say how much is cut off on each side, at the start and at the end of the `travel`. */
function showOnTop(element, travel, cuts) {
	const pairs = /* @__PURE__ */ new Map();
	const picture = pictureOf(element, pairs);
	const host = Object.assign(document.createElement("div"), {
		popover: "manual",
		inert: true
	});
	host.style.cssText = "all:initial;position:fixed;top:0;left:0;pointer-events:none";
	host.attachShadow({ mode: "closed" }).append(picture);
	document.documentElement.append(host);
	host.showPopover();
	let frame = 0;
	function follow() {
		frame = requestAnimationFrame(follow);
		const { x, y, width, height } = element.getBoundingClientRect();
		const { borderRadius, objectFit } = require_style.styleOf(element);
		const scale = width / element.offsetWidth || 1;
		const progress = travel.effect.getComputedTiming().progress ?? 1;
		const cut = cuts[0].map((first, side) => first + (cuts[1][side] - first) * progress);
		pairs.forEach((each, original) => copyStyle(require_style.styleOf(original), each, CHANGING));
		picture.style.cssText += `position:absolute;inset:0 auto auto 0;margin:0;box-sizing:border-box;min-width:0;min-height:0;
      max-width:none;max-height:none;width:${width / scale}px;height:${height / scale}px;translate:${x}px ${y}px;scale:${scale};
      rotate:none;transform:none;transform-origin:0 0;border-radius:${borderRadius};object-fit:${objectFit};
      clip-path:inset(${cut.map((length) => length > 0 ? length / scale : UNCUT).join("px ")}px)`;
	}
	follow();
	return () => {
		cancelAnimationFrame(frame);
		host.remove();
	};
}
exports.showOnTop = showOnTop;
