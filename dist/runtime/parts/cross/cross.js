import { lifeOf, stateOf } from "../../core/state.js";
import { resizing, roomOf } from "../../core/room.js";
import { timingFor } from "../../core/timing.js";
import { boxOf, distortionOf } from "../../dom/boxes.js";
import { canAnimate } from "../../dom/platform.js";
import { escapingFrom, isInFlow, neighbourOf } from "../../dom/margins.js";
import { overrideStyle, setStyle, styleOf } from "../../dom/style.js";
import { restoreScrolls, scrollsAround } from "../../dom/scrolling.js";
import { shared } from "../../dom/shared.js";
import { undoAll } from "../../dom/undo.js";
// src/runtime/parts/cross/cross.ts
/** The changes of size that are under way. */
var glides = /* @__PURE__ */ new WeakMap();
/** In the pixels of the element's parent. */
var measure = (element) => boxOf(element, distortionOf(element.parentElement ?? element).inverse());
/** Makes a parent the containing block of what leaves it, so that it is still scrolled and clipped by that parent. */
var host = /* @__PURE__ */ shared((parent) => overrideStyle(parent, styleOf(parent).position === "static" ? "position:relative" : ""));
var placeOf = (element) => ({
	element,
	box: measure(element),
	escaping: escapingFrom(element, "top"),
	overflowY: styleOf(element).overflowY
});
function takeOutOfFlow({ element, box, escaping, overflowY }) {
	glides.get(element)?.cancel();
	const hold = `position:absolute;inset:0 auto auto 0;grid-area:auto;margin:0;box-sizing:border-box;overflow-y:${overflowY};width:${box.width}px;height:${box.height}px;min-width:0;min-height:0;max-width:none;max-height:none;pointer-events:none`;
	lifeOf(element).playing.undos.push(host(element.parentElement), overrideStyle(element, hold), ...escaping.map((part) => overrideStyle(part, "margin-top:0")));
}
function putWhereItWas({ element, box }) {
	const corner = measure(element);
	lifeOf(element).playing.undos.push(overrideStyle(element, `margin:${box.y - corner.y}px 0 0 ${box.x - corner.x}px`));
}
/** Content that does not fit would cover what follows, and keep the page as long as it was. */
var cutOff = (element) => ({ overflowY: styleOf(element).overflowY.replace("visible", "clip") });
/** Gives a frame the old room, and lets it go to its own. `old` is the one element whose room that was, if not its own. */
function glideFrom(room, frame, old) {
	glides.get(frame)?.cancel();
	const rest = roomOf(frame, measure(frame));
	const higher = old && neighbourOf(frame, "top") ? room.above - rest.above : 0;
	const start = {
		...room,
		above: room.above - higher,
		box: {
			...room.box,
			height: Math.max(0, room.box.height + higher)
		}
	};
	const frames = resizing(frame, start, rest.box)?.map((each) => ({
		...cutOff(frame),
		...each
	}));
	const pace = timingFor(frame);
	if (!frames || pace.duration === 0) return;
	glides.set(frame, frame.animate(frames, pace));
	if (!old) return;
	const heights = [old.box, rest.box].map(({ height }) => ({
		...cutOff(old.element),
		maxHeight: `${height}px`
	}));
	const shrinking = old.element.animate(heights, {
		...pace,
		fill: "forwards"
	});
	lifeOf(old.element).playing.undos.push(() => shrinking.cancel());
}
var cross = (leaving, arriving) => {
	const parent = leaving[0]?.parentElement;
	if (!parent || !canAnimate()) return;
	const steppedOut = arriving.map((element) => setStyle(element, "position", "fixed"));
	const places = leaving.filter(isInFlow).map(placeOf);
	const scrolls = scrollsAround(parent);
	const isPair = places.length === 1 && arriving.length === 1 && arriving[0].parentNode === parent;
	const oldFrame = isPair ? places[0].element : parent;
	const room = places.length > 0 && isInFlow(oldFrame) && roomOf(oldFrame, measure(oldFrame));
	undoAll(steppedOut);
	return () => {
		const going = places.filter(({ element }) => stateOf(element) === "leaving");
		going.forEach(takeOutOfFlow);
		const frame = isPair ? arriving[0] : parent;
		if (room && isInFlow(frame)) glideFrom(room, frame, isPair ? going[0] : void 0);
		restoreScrolls(scrolls);
		going.forEach(putWhereItWas);
	};
};
export { cross };
