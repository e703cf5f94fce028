const require_boxes = require("../../dom/boxes.js");
const require_scrolling = require("../../dom/scrolling.js");
const require_animations = require("../../core/animations.js");
const require_room = require("../../core/room.js");
const require_timing = require("../../core/timing.js");
const require_catch_up = require("./catch-up.js");
const require_edges = require("./edges.js");
const require_out_of_sight = require("./out-of-sight.js");
const require_ghost = require("./ghost.js");
const require_glide = require("./glide.js");
const require_layout = require("./layout.js");
const require_mute = require("./mute.js");
const require_note = require("./note.js");
const require_page_scroll = require("./page-scroll.js");
// src/runtime/parts/lists/change.ts
var glides = /* @__PURE__ */ new WeakMap();
/** Moves a list from how it was noted to how it is. `sample` is an element in the phrase that gives the timing. */
function glideFromNote(container, sample) {
	const before = require_note.takeNote(container);
	require_mute.yieldIds(container.getRootNode());
	if (!before?.room) return;
	require_catch_up.catchUp(container, new Set(container.children));
	require_ghost.makeGhosts(container, require_ghost.unheldGhostsIn(container), before.boxes);
	if (isOnCourse(container)) return;
	for (const animation of glides.get(require_layout.frameOf(container))?.animations ?? []) animation.cancel();
	require_edges.holdEdges(container, new Set(require_ghost.ghostsIn(container)));
	require_ghost.ghostsIn(container).forEach(require_ghost.putInCorner);
	const expansions = require_catch_up.expansionsIn(container).filter((each) => !require_ghost.isGhost(each.effect.target));
	const rest = whenExpanded(expansions, () => measureRest(container, before));
	require_ghost.placeGhosts(container, before.boxes, rest.boxes, rest.clamped.size > 0);
	const paceSetter = [sample, ...container.children].find((each) => !require_layout.isStillRow(each)) ?? container;
	startGlide(container, before, rest, expansions, require_timing.timingFor(paceSetter));
}
/** The cells of a ghost go with it. */
var isLive = (piece) => !require_ghost.isGhost(piece) && !require_ghost.isGhost(piece.parentElement);
/** The frame's own box comes first. */
var livePiecesIn = (boxes) => [...boxes.keys()].slice(1).filter(isLive);
/** Whether a list is still on its way to the very rows that it has now, as when only a ghost has gone. */
function isOnCourse(container) {
	const glide = glides.get(require_layout.frameOf(container));
	if (!glide?.animations.some(({ playState }) => playState === "running" || playState === "paused")) return false;
	const pieces = livePiecesIn(require_layout.measure(container));
	return pieces.length === glide.pieces.length && pieces.every((piece, index) => piece === glide.pieces[index]);
}
/** Runs `read` as if the rows that are expanding or collapsing had got there. */
function whenExpanded(expansions, read) {
	const times = new Map(expansions.map((animation) => [animation, animation.currentTime]));
	for (const animation of expansions) animation.currentTime = require_animations.longestOf([animation]);
	const rest = read();
	for (const [animation, time] of times) animation.currentTime = time;
	return rest;
}
function measureRest(container, before) {
	const { boxes, clamped, shift } = require_page_scroll.measureInPage(container, before);
	const room = before.room;
	const box = {
		...room.box,
		height: Math.max(0, room.box.height + shift)
	};
	return {
		boxes,
		clamped,
		frames: require_room.resizing(require_layout.frameOf(container), {
			...room,
			box
		}, boxes.get(require_layout.frameOf(container)))
	};
}
/** A ghost takes up a table's `border-spacing`, by default 2 px, until it goes. That is not worth a second glide. */
var isWithinSpacing = (before, rest) => [...rest].every(([piece, { x, y, height }]) => {
	const old = before.get(piece);
	return !isLive(piece) || old && Math.max(Math.abs(old.x - x), Math.abs(old.y - y), Math.abs(old.height - height)) < 2.1;
});
function startGlide(container, before, rest, expansions, timing) {
	const frame = require_layout.frameOf(container);
	const glide = {
		animations: [],
		pieces: livePiecesIn(rest.boxes)
	};
	glides.set(frame, glide);
	if (timing.duration === 0 || require_boxes.isTable(frame) && isWithinSpacing(before.boxes, rest.boxes)) return;
	const play = (moves) => {
		for (const { element, frames } of moves) glide.animations.push(element.animate(frames, timing));
	};
	const measureStart = () => {
		require_scrolling.restoreScrolls(rest.clamped);
		return require_layout.measure(container);
	};
	if (rest.frames) play([{
		element: frame,
		frames: rest.frames
	}]);
	play([...rest.clamped.keys()].map((element) => ({
		element,
		frames: { overflowAnchor: ["none", "none"] }
	})));
	const start = !rest.frames && expansions.length === 0 && require_ghost.ghostsIn(container).length === 0 ? rest.boxes : measureStart();
	const expanding = new Set(expansions.map(({ effect }) => effect.target));
	const rows = require_boxes.isTable(frame) ? [] : glide.pieces.filter((row) => "offsetWidth" in row && !expanding.has(row));
	const sizes = require_glide.resizes(frame, rows, before.boxes, start, rest.boxes);
	play(sizes);
	play(require_glide.shifts(require_layout.piecesOf(container), before.boxes, sizes.length > 0 ? measureStart() : start));
	if (rest.frames && sizes.length === 0) require_out_of_sight.endOutOfSight(glide.animations[0], frame, start, rest.boxes);
}
exports.glideFromNote = glideFromNote;
