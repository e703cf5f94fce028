import { isStill } from "../../core/phrase.js";
import { boxOf, distortionOf, isTable } from "../../dom/boxes.js";
import { canAnimate } from "../../dom/platform.js";
// src/runtime/parts/lists/layout.ts
/** The element whose size follows the rows: for a part of a table that is the table, and otherwise the container. */
var frameOf = (container) => container.matches("thead,tbody,tfoot") ? container.parentElement ?? container : container;
/** What a change may move. In a table, that is every row, and each cell too, as the columns may change. */
function piecesOf(container) {
	const frame = frameOf(container);
	return isTable(frame) ? [...frame.rows].flatMap((row) => [row, ...row.cells]) : [...container.children];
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
/** Up to this many rows, all of them move. In a longer list, one that stays far out of view is not worth an animation. */
var FEW_ROWS = 60;
/** Whether something that moves between two boxes comes within a screen of the viewport. */
var comesNear = (from, to = from) => Math.max(from.y + from.height, to.y + to.height) > -innerHeight && Math.min(from.y, to.y) < 2 * innerHeight && Math.max(from.x + from.width, to.x + to.width) > -innerWidth && Math.min(from.x, to.x) < 2 * innerWidth;
/** Whether a row has opted out with the word `still`. Its attribute is asked first, as that computes no style. */
var isStillRow = (row) => row.matches("[xyz*=still],[data-xyz*=still]") && isStill(row);
export { FEW_ROWS, comesNear, frameOf, isStillRow, measure, piecesOf };
