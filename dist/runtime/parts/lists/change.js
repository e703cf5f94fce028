import { isTable } from "../../dom/boxes.js";
import { restoreScrolls } from "../../dom/scrolling.js";
import { longestOf } from "../../core/animations.js";
import { resizing } from "../../core/room.js";
import { timingFor } from "../../core/timing.js";
import { catchUp, expansionsIn } from "./catch-up.js";
import { holdEdges } from "./edges.js";
import { endOutOfSight } from "./out-of-sight.js";
import { ghostsIn, isGhost, makeGhosts, placeGhosts, putInCorner, unheldGhostsIn } from "./ghost.js";
import { resizes, shifts } from "./glide.js";
import { frameOf, isStillRow, measure, piecesOf } from "./layout.js";
import { yieldIds } from "./mute.js";
import { takeNote } from "./note.js";
import { measureInPage } from "./page-scroll.js";
// src/runtime/parts/lists/change.ts
var glides = /* @__PURE__ */ new WeakMap();
/** Moves a list from how it was noted to how it is. `sample` is an element in the phrase that gives the timing. */
function glideFromNote(container, sample) {
	const before = takeNote(container);
	yieldIds(container.getRootNode());
	if (!before?.room) return;
	catchUp(container, new Set(container.children));
	makeGhosts(container, unheldGhostsIn(container), before.boxes);
	if (isOnCourse(container)) return;
	for (const animation of glides.get(frameOf(container))?.animations ?? []) animation.cancel();
	holdEdges(container, new Set(ghostsIn(container)));
	ghostsIn(container).forEach(putInCorner);
	const expansions = expansionsIn(container).filter((each) => !isGhost(each.effect.target));
	const rest = whenExpanded(expansions, () => measureRest(container, before));
	placeGhosts(container, before.boxes, rest.boxes, rest.clamped.size > 0);
	const paceSetter = [sample, ...container.children].find((each) => !isStillRow(each)) ?? container;
	startGlide(container, before, rest, expansions, timingFor(paceSetter));
}
/** The cells of a ghost go with it. */
var isLive = (piece) => !isGhost(piece) && !isGhost(piece.parentElement);
/** The frame's own box comes first. */
var livePiecesIn = (boxes) => [...boxes.keys()].slice(1).filter(isLive);
/** Whether a list is still on its way to the very rows that it has now, as when only a ghost has gone. */
function isOnCourse(container) {
	const glide = glides.get(frameOf(container));
	if (!glide?.animations.some(({ playState }) => playState === "running" || playState === "paused")) return false;
	const pieces = livePiecesIn(measure(container));
	return pieces.length === glide.pieces.length && pieces.every((piece, index) => piece === glide.pieces[index]);
}
/** Runs `read` as if the rows that are expanding or collapsing had got there. */
function whenExpanded(expansions, read) {
	const times = new Map(expansions.map((animation) => [animation, animation.currentTime]));
	for (const animation of expansions) animation.currentTime = longestOf([animation]);
	const rest = read();
	for (const [animation, time] of times) animation.currentTime = time;
	return rest;
}
function measureRest(container, before) {
	const { boxes, clamped, shift } = measureInPage(container, before);
	const room = before.room;
	const box = {
		...room.box,
		height: Math.max(0, room.box.height + shift)
	};
	return {
		boxes,
		clamped,
		frames: resizing(frameOf(container), {
			...room,
			box
		}, boxes.get(frameOf(container)))
	};
}
/** A ghost takes up a table's `border-spacing`, by default 2 px, until it goes. That is not worth a second glide. */
var isWithinSpacing = (before, rest) => [...rest].every(([piece, { x, y, height }]) => {
	const old = before.get(piece);
	return !isLive(piece) || old && Math.max(Math.abs(old.x - x), Math.abs(old.y - y), Math.abs(old.height - height)) < 2.1;
});
function startGlide(container, before, rest, expansions, timing) {
	const frame = frameOf(container);
	const glide = {
		animations: [],
		pieces: livePiecesIn(rest.boxes)
	};
	glides.set(frame, glide);
	if (timing.duration === 0 || isTable(frame) && isWithinSpacing(before.boxes, rest.boxes)) return;
	const play = (moves) => {
		for (const { element, frames } of moves) glide.animations.push(element.animate(frames, timing));
	};
	const measureStart = () => {
		restoreScrolls(rest.clamped);
		return measure(container);
	};
	if (rest.frames) play([{
		element: frame,
		frames: rest.frames
	}]);
	play([...rest.clamped.keys()].map((element) => ({
		element,
		frames: { overflowAnchor: ["none", "none"] }
	})));
	const start = !rest.frames && expansions.length === 0 && ghostsIn(container).length === 0 ? rest.boxes : measureStart();
	const expanding = new Set(expansions.map(({ effect }) => effect.target));
	const rows = isTable(frame) ? [] : glide.pieces.filter((row) => "offsetWidth" in row && !expanding.has(row));
	const sizes = resizes(frame, rows, before.boxes, start, rest.boxes);
	play(sizes);
	play(shifts(piecesOf(container), before.boxes, sizes.length > 0 ? measureStart() : start));
	if (rest.frames && sizes.length === 0) endOutOfSight(glide.animations[0], frame, start, rest.boxes);
}
export { glideFromNote };
