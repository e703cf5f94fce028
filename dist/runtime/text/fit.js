import { canAnimate } from "../dom/platform.js";
import { listen } from "../dom/listen.js";
import { styleOf } from "../dom/style.js";
import { undoAll } from "../dom/undo.js";
import { measureKerning } from "./kerning.js";
import { PIECES, RESTED } from "./pieces.js";
// src/runtime/text/fit.ts
/** A word starts a line when it lies at least half its size beyond the one before. */
function lineNumbers(words, isVertical) {
	let line = -1;
	let middleOfLine = -1e400;
	return words.map(({ offsetTop, offsetHeight, offsetLeft, offsetWidth }) => {
		const [start, size] = isVertical ? [offsetLeft, offsetWidth] : [offsetTop, offsetHeight];
		const middle = start + size / 2;
		if (Math.abs(middle - middleOfLine) > size / 2) line += 1;
		middleOfLine = middle;
		return Math.max(line, 0);
	});
}
var isBroken = (word) => new Set([...word.getClientRects()].map(({ y }) => y)).size > 1;
/** Reads an element whose pieces are inline. The result writes what was found. */
function measure(element) {
	const words = [...element.querySelectorAll("xyz-word")];
	const isVertical = styleOf(element).writingMode !== "horizontal-tb";
	const broken = words.map((word) => !isVertical && isBroken(word));
	const lines = element.getAttribute("data-xyz-pieces") === "lines" ? lineNumbers(words, isVertical) : [];
	return () => {
		words.forEach((word, index) => word.toggleAttribute("data-broken", broken[index]));
		lines.forEach((line, index) => {
			const { style } = words[index].firstElementChild;
			style.setProperty("--xyz-index", String(line));
			style.setProperty("--xyz-index-rev", String(lines.at(-1) - line));
		});
	};
}
/** A screen reader would spell letters out, so it gets each word from the stylesheet instead, if that is there. */
function voiceWords(runs) {
	const words = runs.flatMap((run) => [...run.querySelectorAll("xyz-word:not([data-said])")]);
	for (const word of words) word.setAttribute("data-said", word.textContent);
	const voiced = words.filter((word) => getComputedStyle(word, "::before").content !== "none");
	for (const letter of voiced.flatMap((word) => [...word.children])) letter.setAttribute("aria-hidden", "true");
}
function fit(elements) {
	const runs = elements.filter((element) => element.getAttribute(PIECES) === "letters").flatMap((element) => [...element.querySelectorAll("xyz-text")]);
	for (const write of runs.map(measureKerning)) write();
	voiceWords(runs);
	const moving = elements.filter((element) => !element.hasAttribute(RESTED));
	for (const element of moving) element.setAttribute(RESTED, "");
	for (const write of elements.map(measure)) write();
	for (const element of moving) element.removeAttribute(RESTED);
}
/** A class in the markup stays on for good, and Chromium cannot find text across boxes. */
function restAfterEntrance(element) {
	let timer = 0;
	const restIfDone = () => {
		const animations = element.getAnimations({ subtree: true });
		const isDone = ({ playState, animationName }) => playState === "finished" && !animationName?.startsWith("xyz-out");
		element.toggleAttribute(RESTED, animations.length > 0 && animations.every(isDone));
	};
	const wake = () => {
		clearTimeout(timer);
		element.removeAttribute(RESTED);
	};
	const onEnd = () => {
		clearTimeout(timer);
		timer = setTimeout(restIfDone, 100);
	};
	const undos = [
		wake,
		listen(element, "animationend", onEnd),
		listen(element, "animationstart", wake),
		listen(element, "xyz:start", wake)
	];
	return () => undoAll(undos);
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
var boxOf = (element) => element.parentElement && /^(inline|contents)$/.test(styleOf(element).display) ? boxOf(element.parentElement) : element;
/** Fits split text before it is next drawn, and again when its box or the fonts change. */
function keepFitted(element) {
	if (!canAnimate()) return () => {};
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
	const undos = [
		stop,
		restAfterEntrance(element),
		listen(document.fonts, "loadingdone", refit)
	];
	return () => undoAll(undos);
}
export { keepFitted };
