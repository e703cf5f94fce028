import { PIECES } from "../../core/pieces.js";
import { canAnimate } from "../../dom/platform.js";
import { listen } from "../../dom/listen.js";
import { styleOf } from "../../dom/style.js";
import { undoAll } from "../../dom/undo.js";
import { fit, probe } from "./fit.js";
import { restAfterEntrance, resume } from "./timeline.js";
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
	fit(outdated);
}
/** An inline element has no size to observe. */
var boxOf = (element) => element.parentElement && /^(inline|contents)$/.test(styleOf(element).display) ? boxOf(element.parentElement) : element;
/** Fits the split text in some elements now, if it needs it. That costs far less before its pieces move than after. */
function fitNow(elements) {
	const split = elements.flatMap((element) => element.hasAttribute(PIECES) ? element : [...element.querySelectorAll(`[${PIECES}]`)]);
	fit(split.map(boxOf).flatMap(takeOutdated));
}
function askForFit(target) {
	if (!target) return;
	boxes.get(target).fittedAt = void 0;
	observer.unobserve(target);
	observer.observe(target);
}
/** The reference is weak, as the listener would keep an element in memory that was removed without being undone. */
function refitWithFonts(target) {
	const stop = listen(document.fonts, "loadingdone", () => target.deref() ? askForFit(target.deref()) : stop());
	return stop;
}
/** For text that was changed in place. */
function refit(element) {
	if (canAnimate() && boxes.has(boxOf(element))) askForFit(boxOf(element));
}
function keepFitted(element) {
	if (!canAnimate()) return () => {};
	probe(element);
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
	resume(element);
	const undos = [
		stop,
		restAfterEntrance(element),
		refitWithFonts(new WeakRef(target))
	];
	return () => undoAll(undos);
}
export { fitNow, keepFitted, refit };
