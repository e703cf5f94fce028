import { ancestorsOf } from "../../dom/ancestors.js";
import { canAnimate } from "../../dom/platform.js";
import { lengthIn, styleOf } from "../../dom/style.js";
// src/runtime/parts/lists/layout.ts
var isTable = (element) => element.localName === "table";
/** The element whose size follows the rows: for a part of a table that is the table, and otherwise the container. */
var frameOf = (container) => container.matches("thead,tbody,tfoot") ? container.parentElement ?? container : container;
/** What a change may move. In a table, that is every row, and each cell too, as the columns may change. */
function piecesOf(container) {
	const frame = frameOf(container);
	return isTable(frame) ? [...frame.rows].flatMap((row) => [row, ...row.cells]) : [...container.children];
}
/** How an element is scaled, turned and skewed by itself and all around it, as in a dialog that is still opening. */
function distortionOf(element) {
	const matrix = new DOMMatrix().scale(element.currentCSSZoom ?? 1);
	for (const each of [element, ...ancestorsOf(element)]) {
		const { transform, rotate, scale } = styleOf(each);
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
var sumOf = (element, ...properties) => properties.reduce((sum, property) => sum + lengthIn(element, property), 0);
/** In px. A size that is worked out may fall short by a rounding error, and text that just fits would then wrap. */
var ROUNDING = .004;
/** The size that layout gave an element. `drawn` is not that if the element is scaled or rotated, or is not a number. */
function laidOut(element, axis, drawn, rounded = drawn) {
	if (Math.abs(drawn - rounded) < 1) return drawn + ROUNDING;
	const edges = (axis === "width" ? ["left", "right"] : ["top", "bottom"]).flatMap((side) => [`padding-${side}`, `border-${side}-width`]);
	const computed = sumOf(element, axis, ...styleOf(element).boxSizing === "border-box" ? [] : edges);
	const scrollBar = rounded - computed;
	return computed + (Math.abs(scrollBar) < 1 ? 0 : Math.round(scrollBar)) + ROUNDING;
}
/** The matrix takes the pixels of the screen to those of the list. */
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
/** The boxes of the frame and of some of its pieces. What is not displayed has none. */
function measure(container, pieces = piecesOf(container)) {
	const boxes = /* @__PURE__ */ new Map();
	if (!canAnimate()) return boxes;
	const frame = frameOf(container);
	const undistort = distortionOf(frame).inverse();
	for (const element of [frame, ...pieces]) {
		const box = boxOf(element, undistort);
		if (box) boxes.set(element, box);
	}
	return boxes;
}
var differs = (a, b) => Math.abs(a - b) > .1;
var differsInSize = (a, b) => differs(a.width, b.width) || differs(a.height, b.height);
/** Up to this many rows, all of them move. In a longer list, one that stays far out of view is not worth an animation. */
var FEW_ROWS = 60;
/** Whether something that moves between two boxes comes within a screen of the viewport. */
var comesNear = (from, to = from) => Math.max(from.y + from.height, to.y + to.height) > -innerHeight && Math.min(from.y, to.y) < 2 * innerHeight && Math.max(from.x + from.width, to.x + to.width) > -innerWidth && Math.min(from.x, to.x) < 2 * innerWidth;
export { FEW_ROWS, comesNear, differs, differsInSize, distortionOf, frameOf, isTable, measure, piecesOf, sumOf };
