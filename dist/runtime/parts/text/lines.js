import { PIECES } from "../../core/pieces.js";
import { styleOf } from "../../dom/style.js";
import { isLevelWith, spansIn } from "./spans.js";
// src/runtime/parts/text/lines.ts
/** In px, as neighbours may overlap by a rounding error. */
var SLACK = 1;
/**
* A word may be raised or lowered on its line, as in a `<sup>`, so its height alone does not tell. It starts a new line
* if it lies over or under a word of this one, or if it is neither level with the word before nor right after it.
*/
function startsLine(span, line) {
	const last = line.at(-1);
	if (!last || isLevelWith(span, last)) return !last;
	if (line.some(({ start, end }) => span.start < end - SLACK && span.end > start + SLACK)) return true;
	const gap = span.start - last.end;
	return !(gap > -1 && gap < 2 * Math.max(span.thickness, last.thickness)) && line.every(({ midline, thickness }) => Math.abs(span.midline - midline) > Math.max(span.thickness, thickness) / 2);
}
/** A word that is broken over two lines counts for the first. */
function lineNumbers(words) {
	let count = 0;
	let line = [];
	function lineOf(span) {
		if (startsLine(span, line)) {
			count += 1;
			line = [];
		}
		line.push(span);
		return count - 1;
	}
	return words.map((spans) => spans.filter(({ start, end }) => end > start).map(lineOf)[0] ?? Math.max(0, count - 1));
}
/** `::first-letter` does not reach into a box. */
function hasDropCap(element) {
	const { float, fontSize } = getComputedStyle(element, "::first-letter");
	return float !== "none" || fontSize !== styleOf(element).fontSize;
}
/** Reads an element whose pieces are inline. The result writes what was found. */
function measureLines(element) {
	const words = [...element.querySelectorAll("xyz-word")];
	const spans = words.map(spansIn(element));
	const broken = spans.map((all, index) => all.some((span) => !isLevelWith(span, all[0])) || index === 0 && hasDropCap(element));
	const lines = element.getAttribute(PIECES) === "lines" ? lineNumbers(spans) : [];
	return () => {
		words.forEach((word, index) => word.toggleAttribute("data-broken", broken[index]));
		lines.forEach((line, index) => {
			const style = words[index].querySelector("xyz-piece")?.style;
			style?.setProperty("--xyz-index", String(line));
			style?.setProperty("--xyz-index-rev", String(lines.at(-1) - line));
		});
	};
}
export { measureLines };
