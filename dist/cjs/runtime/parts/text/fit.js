const require_platform = require("../../dom/platform.js");
const require_listen = require("../../dom/listen.js");
const require_style = require("../../dom/style.js");
const require_undo = require("../../dom/undo.js");
const require_kerning = require("./kerning.js");
const require_lines = require("./lines.js");
const require_looks = require("./looks.js");
const require_pieces = require("../../core/pieces.js");
const require_timeline = require("./timeline.js");
// src/runtime/parts/text/fit.ts
/** A screen reader would spell letters out, so it gets each word from the stylesheet instead, if that is there. */
function voiceWords(runs) {
	const words = runs.flatMap((run) => [...run.querySelectorAll("xyz-word:not([data-said])")]);
	for (const word of words) {
		word.setAttribute("data-said", "");
		word.style.setProperty("--_xyz-said", `"${CSS.escape(word.textContent)}"`);
	}
	const voiced = words.filter((word) => getComputedStyle(word, "::before").content !== "none");
	for (const letter of voiced.flatMap((word) => [...word.children])) letter.setAttribute("aria-hidden", "true");
}
function fit(elements) {
	const runs = elements.filter((element) => element.getAttribute(require_pieces.PIECES) === "letters").flatMap((element) => [...element.querySelectorAll("xyz-text")]);
	for (const write of runs.map(require_kerning.measureKerning)) write();
	voiceWords(runs);
	const moving = elements.filter((element) => !element.hasAttribute(require_pieces.RESTED));
	for (const element of moving) element.setAttribute(require_pieces.RESTED, "");
	for (const write of [...elements.map(require_lines.measureLines), ...elements.flatMap(require_looks.measureLooks)]) write();
	for (const element of moving) element.removeAttribute(require_pieces.RESTED);
}
var boxes = /* @__PURE__ */ new WeakMap();
var observer;
function onResize(entries) {
	fit(entries.flatMap(({ target, contentRect: { width, height } }) => {
		const box = boxes.get(target);
		if (box.fittedAt === `${width} ${height}`) return [];
		box.fittedAt = `${width} ${height}`;
		observer.unobserve(target);
		requestAnimationFrame(() => box.contents.size > 0 && observer.observe(target));
		return [...box.contents];
	}));
}
/** An inline element has no size to observe. */
var boxOf = (element) => element.parentElement && /^(inline|contents)$/.test(require_style.styleOf(element).display) ? boxOf(element.parentElement) : element;
/** Fits split text before it is next drawn, and again when its box or the fonts change. */
function keepFitted(element) {
	if (!require_platform.canAnimate()) return () => {};
	const target = boxOf(element);
	const box = boxes.get(target) ?? { contents: /* @__PURE__ */ new Set() };
	boxes.set(target, box);
	box.contents.add(element);
	observer ??= new ResizeObserver(onResize);
	const refit = () => {
		box.fittedAt = void 0;
		observer.unobserve(target);
		observer.observe(target);
	};
	const stop = () => {
		box.contents.delete(element);
		if (box.contents.size === 0) observer.unobserve(target);
	};
	refit();
	require_timeline.resume(element);
	const undos = [
		stop,
		require_timeline.restAfterEntrance(element),
		require_listen.listen(document.fonts, "loadingdone", refit)
	];
	return () => require_undo.undoAll(undos);
}
exports.keepFitted = keepFitted;
