const require_ancestors = require("./ancestors.js");
const require_style = require("./style.js");
// src/runtime/dom/boxes.ts
var isTable = (element) => element.localName === "table";
/** How an element is scaled, turned and skewed by itself and all around it, as in a dialog that is still opening. */
function distortionOf(element) {
	const matrix = new DOMMatrix().scale(element.currentCSSZoom ?? 1);
	for (const each of [element, ...require_ancestors.ancestorsOf(element)]) {
		const { transform, rotate, scale } = require_style.styleOf(each);
		const [x = 1, y = x] = scale === "none" ? [] : scale.split(" ").map(Number);
		const { a, b, c, d } = new DOMMatrix().rotate(parseFloat(rotate) || 0).scale(x, y).multiply(new DOMMatrix(transform));
		matrix.preMultiplySelf({
			a,
			b,
			c,
			d
		});
	}
	return matrix.a * matrix.d === matrix.b * matrix.c ? new DOMMatrix() : matrix;
}
var sumOf = (element, ...properties) => properties.reduce((sum, property) => sum + require_style.lengthIn(element, property), 0);
/** In px. A size that is worked out may fall short by a rounding error, and text that just fits would then wrap. */
var ROUNDING = .004;
/** The size that layout gave an element. `drawn` is not that if the element is scaled or rotated, or is not a number. */
function laidOut(element, axis, drawn, rounded = drawn) {
	if (Math.abs(drawn - rounded) < 1) return drawn + ROUNDING;
	const edges = (axis === "width" ? ["left", "right"] : ["top", "bottom"]).flatMap((side) => [`padding-${side}`, `border-${side}-width`]);
	const computed = sumOf(element, axis, ...require_style.styleOf(element).boxSizing === "border-box" ? [] : edges);
	const scrollBar = rounded - computed;
	return computed + (Math.abs(scrollBar) < 1 ? 0 : Math.round(scrollBar)) + ROUNDING;
}
/** The matrix takes the pixels of the screen to those that the result is in. */
function boxOf(element, { a, b, c, d }) {
	const drawn = element.getBoundingClientRect();
	if (!drawn.width && !drawn.height && element.getClientRects().length === 0) return;
	const isTurned = (b !== 0 || c !== 0) && "offsetWidth" in element;
	const width = laidOut(element, "width", isTurned ? NaN : drawn.width * a, element.offsetWidth);
	const height = laidOut(element, "height", isTurned ? NaN : drawn.height * d, element.offsetHeight);
	const [x, y] = [drawn.x + drawn.width / 2, drawn.y + drawn.height / 2];
	return {
		x: a * x + c * y - width / 2,
		y: b * x + d * y - height / 2,
		width,
		height
	};
}
var differs = (a, b) => Math.abs(a - b) > .1;
var differsInSize = (a, b) => differs(a.width, b.width) || differs(a.height, b.height);
exports.boxOf = boxOf;
exports.differs = differs;
exports.differsInSize = differsInSize;
exports.distortionOf = distortionOf;
exports.isTable = isTable;
exports.sumOf = sumOf;
