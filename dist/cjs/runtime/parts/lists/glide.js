const require_room = require("../../core/room.js");
const require_boxes = require("../../dom/boxes.js");
const require_style = require("../../dom/style.js");
const require_layout = require("./layout.js");
// src/runtime/parts/lists/glide.ts
/** Sizes are rounded, and without this much to spare, in px, a full line could wrap. */
var SLACK = .05;
/** How long a line of the frame is at the start, as a share of its length at rest. */
function lineShare(frame, start, rest) {
	const edges = require_boxes.sumOf(frame, "padding-left", "padding-right", "border-left-width", "border-right-width");
	const lineIn = (boxes) => (boxes.get(frame)?.width ?? 0) - edges + require_style.lengthIn(frame, "column-gap");
	return lineIn(rest) > 0 ? lineIn(start) / lineIn(rest) : 1;
}
/** Its margins make up for its size, so that it takes the same share of its line throughout, and none is wrapped anew. */
function resize(row, from, to, share) {
	const room = to.width + require_boxes.sumOf(row, "margin-left", "margin-right") + require_style.lengthIn(row.parentElement, "column-gap");
	const frameAt = (box, extra) => ({
		...require_room.fixedAt(box),
		marginRight: `${require_style.lengthIn(row, "margin-right") + to.width - box.width + extra - SLACK}px`,
		marginBottom: `${require_style.lengthIn(row, "margin-bottom") + to.height - box.height}px`
	});
	return {
		element: row,
		frames: [frameAt(from, room * (share - 1)), frameAt(to, 0)]
	};
}
/**
* For rows that change size, or that the frame would stretch, squeeze or wrap on its way. If any does, all are given
* a size, or the others would take up the difference.
*/
function resizes(frame, rows, before, start, rest) {
	const share = lineShare(frame, start, rest);
	const near = rows.map((row) => ({
		row,
		from: before.get(row) ?? rest.get(row),
		to: rest.get(row)
	})).filter(({ from, to }) => require_layout.comesNear(from, to));
	return near.some(({ row, from, to }) => require_boxes.differsInSize(from, to) || require_boxes.differsInSize(start.get(row) ?? to, to)) || Math.abs(share - 1) > .001 ? near.map(({ row, from, to }) => resize(row, from, to, share)) : [];
}
/** Where the content of a cell lies, from 0 at the left to 1 at the right. */
function alignmentOf(cell) {
	const { textAlign, direction } = require_style.styleOf(cell);
	if (textAlign.includes("center")) return .5;
	return textAlign.includes("right") || textAlign === (direction === "rtl" ? "start" : "end") ? 1 : 0;
}
/** Makes up for the distance between where pieces were and where they `start`. `transform` is left to the phrase. */
function shifts(pieces, before, start) {
	const offsets = /* @__PURE__ */ new Map();
	const stillRow = pieces.find(require_layout.isStillRow);
	return pieces.flatMap((element) => {
		if (require_layout.isStillRow(element) || require_layout.isStillRow(element.parentElement)) return [];
		const from = before.get(element);
		const to = start.get(element);
		if (!from || !to || pieces.length > require_layout.FEW_ROWS && !require_layout.comesNear(from, to)) return [];
		const slack = element.matches("td,th") ? alignmentOf(element) * (from.width - to.width) : 0;
		const offset = {
			x: from.x - to.x + slack,
			y: from.y - to.y
		};
		offsets.set(element, offset);
		const carried = offsets.get(element.parentElement) ?? {
			x: 0,
			y: 0
		};
		if (!require_boxes.differs(offset.x, carried.x) && !require_boxes.differs(offset.y, carried.y)) return [];
		return {
			element,
			frames: {
				translate: [`${offset.x - carried.x}px ${offset.y - carried.y}px`, "0 0"],
				composite: require_style.styleOf(element).translate === "none" ? "replace" : "add",
				...stillRow && { pointerEvents: ["none", "none"] }
			}
		};
	});
}
exports.resizes = resizes;
exports.shifts = shifts;
