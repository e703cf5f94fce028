import { ancestorsOf } from "../../dom/ancestors.js";
import { differsInSize } from "../../dom/boxes.js";
import { styleOf } from "../../dom/style.js";
import { radiiOf } from "./sighting.js";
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
var FILLS_HOST = "position:absolute;inset:0;margin:0;box-sizing:border-box;width:100%;height:100%;min-width:0;min-height:0;max-width:none;max-height:none;transform:none;translate:none;scale:none;rotate:none;";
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
	copyStyle(styleOf(element), picture);
	Object.assign(picture.style, {
		animation: "none",
		transition: "none",
		pointerEvents: "none"
	});
	const children = [...element.childNodes].map((node) => node instanceof Element ? pictureOf(node, pairs) : node.cloneNode());
	picture.append(...pictureOfPseudo(element, "::before"), ...children, ...pictureOfPseudo(element, "::after"));
	return picture;
}
var frameAt = ({ box, radii, cut }, isCut, scale = 1) => ({
	width: `${box.width / scale}px`,
	height: `${box.height / scale}px`,
	transform: `translate(${box.x}px,${box.y}px) scale(${scale})`,
	borderRadius: `${radii.join("px ")}px`,
	...isCut && { clipPath: `inset(${cut.map((length) => length / scale || UNCUT).join("px ")}px)` }
});
/** Whether an ancestor is on its way somewhere itself, as a dialog that slides in is. */
var isCarried = (element) => ancestorsOf(element).some((each) => {
	const { transform, translate } = styleOf(each);
	return translate !== "none" || !new DOMMatrix(transform).isIdentity;
});
function showOnTop(element, travel, start, end) {
	const pairs = /* @__PURE__ */ new Map();
	const picture = pictureOf(element, pairs);
	pairs.delete(element);
	const isPlain = styleOf(element).boxShadow === "none" && styleOf(element).borderWidth === "0px" && pairs.size === 0;
	picture.style.cssText += `${FILLS_HOST}border-radius:${isPlain ? 0 : "inherit"}`;
	const host = Object.assign(document.createElement("div"), {
		popover: "manual",
		inert: true
	});
	host.style.cssText = "all:initial;position:fixed;top:0;left:0;transform-origin:0 0;pointer-events:none";
	if (isPlain) host.style.overflow = "clip";
	host.attachShadow({ mode: "closed" }).append(picture);
	document.documentElement.append(host);
	host.showPopover();
	const isCut = [...start.cut, ...end.cut].some(Boolean);
	const flight = host.animate([frameAt(start, isCut), frameAt(end, isCut)], {
		...travel.effect.getTiming(),
		fill: "both"
	});
	let frame = 0;
	function follow() {
		cancelAnimationFrame(frame);
		frame = requestAnimationFrame(follow);
		const box = element.getBoundingClientRect();
		const progress = travel.effect.getComputedTiming().progress ?? 1;
		const cut = start.cut.map((first, side) => first + (end.cut[side] - first) * progress);
		const scale = box.width / element.offsetWidth || 1;
		const now = frameAt({
			box,
			cut,
			radii: radiiOf(element, box)
		}, isCut, scale);
		pairs.forEach((each, original) => copyStyle(styleOf(original), each, CHANGING));
		flight.effect.setKeyframes([now, now]);
	}
	if (isCarried(element) || pairs.size > 0 && differsInSize(start.box, end.box)) follow();
	return {
		follow,
		remove() {
			cancelAnimationFrame(frame);
			flight.cancel();
			host.remove();
		}
	};
}
export { showOnTop };
