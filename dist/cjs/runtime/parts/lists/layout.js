const require_platform = require("../../dom/platform.js");
const require_style = require("../../dom/style.js");
// src/runtime/parts/lists/layout.ts
var isTable = (element) => element.localName === "table";
/** The element whose size follows the rows: for a part of a table that is the table, and otherwise the container. */
var frameOf = (container) => container.matches("thead,tbody,tfoot") ? container.parentElement ?? container : container;
/** What a change may move. In a table, that is every row, and each cell too, as the columns may change. */
function piecesOf(container) {
	const frame = frameOf(container);
	return isTable(frame) ? [...frame.rows].flatMap((row) => [row, ...row.cells]) : [...container.children];
}
/** How much an element is scaled, as in a dialog that is still opening. Offset sizes are rounded, and ignore that. */
function scaleOf(element) {
	const { width } = element.getBoundingClientRect();
	const { offsetWidth } = element;
	return offsetWidth && width && Math.abs(width - offsetWidth) > 1 ? width / offsetWidth : 1;
}
/** The size that layout gave an element, which is not the `drawn` one if it is scaled or rotated. */
function laidOut(element, axis, drawn, rounded = drawn) {
	if (Math.abs(drawn - rounded) < 1) return drawn;
	const computed = require_style.lengthIn(element, axis);
	return computed + Math.round(rounded - computed);
}
function boxOf(element, scale) {
	const drawn = element.getBoundingClientRect();
	if (!drawn.width && !drawn.height && element.getClientRects().length === 0) return;
	const width = laidOut(element, "width", drawn.width / scale, element.offsetWidth);
	const height = laidOut(element, "height", drawn.height / scale, element.offsetHeight);
	return {
		x: (drawn.x + drawn.width / 2) / scale - width / 2,
		y: (drawn.y + drawn.height / 2) / scale - height / 2,
		width,
		height
	};
}
/** The boxes of the frame and of some of its pieces. What is not displayed has none. */
function measure(container, pieces = piecesOf(container)) {
	const boxes = /* @__PURE__ */ new Map();
	if (!require_platform.canAnimate()) return boxes;
	const frame = frameOf(container);
	const scale = scaleOf(frame);
	for (const element of [frame, ...pieces]) {
		const box = boxOf(element, scale);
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
exports.FEW_ROWS = FEW_ROWS;
exports.comesNear = comesNear;
exports.differs = differs;
exports.differsInSize = differsInSize;
exports.frameOf = frameOf;
exports.isTable = isTable;
exports.measure = measure;
exports.piecesOf = piecesOf;
