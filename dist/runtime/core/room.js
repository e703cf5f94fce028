import { collapsed, escapingFrom, letsMarginsOut, marginBeside, marginOf } from "../dom/margins.js";
import { differs, differsInSize, isTable } from "../dom/boxes.js";
import { lengthIn, styleOf } from "../dom/style.js";
// src/runtime/core/room.ts
var SPACES = [
	"above",
	"below",
	"beside"
];
/** The least padding that every engine lays out, in px. With it, the rows' margins stay inside. */
var HAIR = .02;
/** The margin that the frame's own top margin collapses with, from inside or from outside. */
var rivalAbove = (frame) => Math.max(marginBeside(frame, "top"), collapsed(escapingFrom(frame, "top"), "top"));
/** Of two margins that meet, the larger counts, unless one is negative: then they add up. */
var spaceOf = (own, rival) => own < 0 ? rival + own : Math.max(own, rival);
/** The reverse of `spaceOf`. */
var marginFor = (space, rival) => `${space < rival ? space - rival : space}px`;
function roomOf(frame, box) {
	const above = spaceOf(lengthIn(frame, "margin-top"), rivalAbove(frame));
	const below = spaceOf(marginOf(frame, "bottom"), marginBeside(frame, "bottom"));
	const isEmpty = !differs(box.height, 0) && letsMarginsOut(frame, "bottom");
	const beside = lengthIn(frame, "margin-inline-end");
	return {
		box,
		above,
		below: isEmpty ? Math.max(0, below - above) : below,
		beside
	};
}
/** Unlike `width` and `height`, these hold whatever a flex or grid layout asks. */
var fixedAt = ({ width, height }) => ({
	boxSizing: "border-box",
	minWidth: `${width}px`,
	maxWidth: `${width}px`,
	minHeight: `${height}px`,
	maxHeight: `${height}px`
});
/** What keeps the inside of a frame as it will be at rest, while it has another size. */
function steadyInside(frame) {
	const { overflowY, flexDirection, maxHeight } = styleOf(frame);
	const steady = { paddingBottom: `${Math.max(HAIR, lengthIn(frame, "padding-bottom"))}px` };
	const hasScrollBar = frame.scrollHeight > frame.clientHeight || frame.scrollWidth > frame.clientWidth;
	if (overflowY === "auto" && !hasScrollBar) steady.overflow = "hidden";
	if (flexDirection.startsWith("column") && maxHeight === "none") steady.flexWrap = "nowrap";
	return steady;
}
/** The keyframes from one room to the other, if they differ. The frame must be at rest, in `box`. */
function resizing(frame, from, box) {
	if (!box || !("offsetWidth" in frame)) return;
	const to = roomOf(frame, box);
	const isSame = !differsInSize(from.box, to.box) && SPACES.every((space) => !differs(from[space], to[space]));
	const isSwitchedOff = styleOf(frame).getPropertyValue("--xyz-resize") === "0";
	if (isSame || isSwitchedOff) return;
	const above = rivalAbove(frame);
	const below = marginBeside(frame, "bottom");
	const steady = steadyInside(frame);
	return [from, to].map((room) => {
		const marginTop = marginFor(room.above, above);
		if (!isTable(frame)) return {
			marginTop,
			marginBottom: marginFor(room.below, below),
			...steady,
			...fixedAt(room.box)
		};
		const width = Math.max(room.box.width, box.width);
		return {
			marginTop,
			marginBottom: marginFor(room.below + room.box.height - box.height, below),
			width: `${width}px`,
			marginInlineEnd: `${room.beside + room.box.width - width}px`
		};
	});
}
export { fixedAt, resizing, roomOf };
