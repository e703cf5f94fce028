const require_pieces = require("../../core/pieces.js");
const require_platform = require("../../dom/platform.js");
const require_listen = require("../../dom/listen.js");
const require_style = require("../../dom/style.js");
const require_undo = require("../../dom/undo.js");
const require_fit = require("./fit.js");
const require_timeline = require("./timeline.js");
// src/runtime/parts/text/keep-fitted.ts
var boxes = /* @__PURE__ */ new WeakMap();
var observer;
/** The contents of a box if its size has changed since they were fitted. It notes the new size. */
function takeOutdated(target) {
	const box = boxes.get(target);
	const size = `${target.clientWidth} ${target.clientHeight}`;
	if (!box || box.fittedAt === size) return [];
	box.fittedAt = size;
	return [...box.splitTexts];
}
function onResize(entries) {
	const outdated = entries.flatMap(({ target }) => {
		const contents = takeOutdated(target);
		if (contents.length === 0) return [];
		observer.unobserve(target);
		requestAnimationFrame(() => boxes.get(target).splitTexts.size > 0 && observer.observe(target));
		return contents;
	});
	require_fit.fit(outdated);
}
/** An inline element has no size to observe. */
var boxOf = (element) => element.parentElement && /^(inline|contents)$/.test(require_style.styleOf(element).display) ? boxOf(element.parentElement) : element;
/** Fits the split text in some elements now, if it needs it. That costs far less before its pieces move than after. */
function fitNow(elements) {
	const split = elements.flatMap((element) => element.hasAttribute(require_pieces.PIECES) ? element : [...element.querySelectorAll(`[${require_pieces.PIECES}]`)]);
	require_fit.fit(split.map(boxOf).flatMap(takeOutdated));
}
function askForFit(target) {
	if (!target) return;
	boxes.get(target).fittedAt = void 0;
	observer.unobserve(target);
	observer.observe(target);
}
/** The reference is weak, as the listener would keep an element in memory that was removed without being undone. */
function refitWithFonts(target) {
	const stop = require_listen.listen(document.fonts, "loadingdone", () => target.deref() ? askForFit(target.deref()) : stop());
	return stop;
}
/** For text that was changed in place. */
function refit(element) {
	if (require_platform.canAnimate() && boxes.has(boxOf(element))) askForFit(boxOf(element));
}
function keepFitted(element) {
	if (!require_platform.canAnimate()) return () => {};
	require_fit.probe(element);
	const target = boxOf(element);
	const box = boxes.get(target) ?? { splitTexts: /* @__PURE__ */ new Set() };
	boxes.set(target, box);
	box.splitTexts.add(element);
	observer ??= new ResizeObserver(onResize);
	const stop = () => {
		box.splitTexts.delete(element);
		if (box.splitTexts.size === 0) observer.unobserve(target);
	};
	askForFit(target);
	require_timeline.resume(element);
	const undos = [
		stop,
		require_timeline.restAfterEntrance(element),
		refitWithFonts(new WeakRef(target))
	];
	return () => require_undo.undoAll(undos);
}
exports.fitNow = fitNow;
exports.keepFitted = keepFitted;
exports.refit = refit;
