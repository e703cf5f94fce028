import { ancestorsOf } from "../../dom/ancestors.js";
import { collapsed, escapingFrom, letsMarginsOut, marginBeside, marginOf } from "../../dom/margins.js";
import { lengthIn, styleOf } from "../../dom/style.js";
import { differs, differsInSize, isTable } from "./layout.js";
// src/runtime/parts/lists/frame.ts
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
/** How far down a frame's end can matter, in screens. A flex, grid or table layout may centre something beside it. */
var reachOf = (frame) => ancestorsOf(frame).some((each) => /flex|grid|table/.test(styleOf(each).display)) ? 3 : 1.25;
/**
* Each frame of a change of size lays the page out. When a frame grows out of view and that moves none of its rows,
* only the start can be seen, so the rest is left out.
*/
function endOutOfSight(growth, frame, start, rest) {
	const [from, to] = [start.get(frame), rest.get(frame)];
	if (!from || !to || to.height <= from.height || from.y < -innerHeight) return;
	const share = (reachOf(frame) * innerHeight - from.y - from.height) / (to.height - from.height);
	const stays = ([piece, { x, y }]) => !differs(x, start.get(piece)?.x ?? x) && !differs(y, start.get(piece)?.y ?? y);
	if (share > .9 || differs(from.width, to.width) || ![...rest].every(stays)) return;
	const effect = growth.effect;
	const duration = Number(effect.getTiming().duration);
	let end = 0;
	while (end < duration && Number(effect.getComputedTiming().progress) < share) {
		end += duration / 50;
		growth.currentTime = end;
	}
	growth.currentTime = 0;
	effect.updateTiming({ endDelay: Math.min(0, end - duration) });
}
export { endOutOfSight, fixedAt, resizing, roomOf };
