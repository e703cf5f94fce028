const require_style = require("../../dom/style.js");
const require_pieces = require("../../core/pieces.js");
// src/runtime/parts/text/lines.ts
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
/** `::first-letter` does not reach into a box. */
function hasDropCap(element) {
	const { float, fontSize } = getComputedStyle(element, "::first-letter");
	return float !== "none" || fontSize !== require_style.styleOf(element).fontSize;
}
/** Reads an element whose pieces are inline. The result writes what was found. */
function measureLines(element) {
	const words = [...element.querySelectorAll("xyz-word")];
	const isVertical = require_style.styleOf(element).writingMode !== "horizontal-tb";
	const broken = words.map((word, index) => !isVertical && isBroken(word) || index === 0 && hasDropCap(element));
	const lines = element.getAttribute(require_pieces.PIECES) === "lines" ? lineNumbers(words, isVertical) : [];
	return () => {
		words.forEach((word, index) => word.toggleAttribute("data-broken", broken[index]));
		lines.forEach((line, index) => {
			const { style } = words[index].firstElementChild;
			style.setProperty("--xyz-index", String(line));
			style.setProperty("--xyz-index-rev", String(lines.at(-1) - line));
		});
	};
}
exports.measureLines = measureLines;
