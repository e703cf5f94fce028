const require_state = require("../../core/state.js");
const require_room = require("../../core/room.js");
const require_timing = require("../../core/timing.js");
const require_boxes = require("../../dom/boxes.js");
const require_platform = require("../../dom/platform.js");
const require_margins = require("../../dom/margins.js");
const require_style = require("../../dom/style.js");
const require_scrolling = require("../../dom/scrolling.js");
const require_shared = require("../../dom/shared.js");
const require_undo = require("../../dom/undo.js");
// src/runtime/parts/cross/cross.ts
/** The changes of size that are under way. */
var glides = /* @__PURE__ */ new WeakMap();
/** In the pixels of the element's parent. */
var measure = (element) => require_boxes.boxOf(element, require_boxes.distortionOf(element.parentElement ?? element).inverse());
/** Makes a parent the containing block of what leaves it, so that it is still scrolled and clipped by that parent. */
var host = /* @__PURE__ */ require_shared.shared((parent) => require_style.overrideStyle(parent, require_style.styleOf(parent).position === "static" ? "position:relative" : ""));
var placeOf = (element) => ({
	element,
	box: measure(element),
	escaping: require_margins.escapingFrom(element, "top"),
	overflowY: require_style.styleOf(element).overflowY
});
function takeOutOfFlow({ element, box, escaping, overflowY }) {
	glides.get(element)?.cancel();
	const hold = `position:absolute;inset:0 auto auto 0;grid-area:auto;margin:0;box-sizing:border-box;overflow-y:${overflowY};width:${box.width}px;height:${box.height}px;min-width:0;min-height:0;max-width:none;max-height:none;pointer-events:none`;
	require_state.lifeOf(element).playing.undos.push(host(element.parentElement), require_style.overrideStyle(element, hold), ...escaping.map((part) => require_style.overrideStyle(part, "margin-top:0")));
}
function putWhereItWas({ element, box }) {
	const corner = measure(element);
	require_state.lifeOf(element).playing.undos.push(require_style.overrideStyle(element, `margin:${box.y - corner.y}px 0 0 ${box.x - corner.x}px`));
}
/** Content that does not fit would cover what follows, and keep the page as long as it was. */
var cutOff = (element) => ({ overflowY: require_style.styleOf(element).overflowY.replace("visible", "clip") });
/** Gives a frame the old room, and lets it go to its own. `old` is the one element whose room that was, if not its own. */
function glideFrom(room, frame, old) {
	glides.get(frame)?.cancel();
	const rest = require_room.roomOf(frame, measure(frame));
	const higher = old && require_margins.neighbourOf(frame, "top") ? room.above - rest.above : 0;
	const start = {
		...room,
		above: room.above - higher,
		box: {
			...room.box,
			height: Math.max(0, room.box.height + higher)
		}
	};
	const frames = require_room.resizing(frame, start, rest.box)?.map((each) => ({
		...cutOff(frame),
		...each
	}));
	const pace = require_timing.timingFor(frame);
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
	require_state.lifeOf(old.element).playing.undos.push(() => shrinking.cancel());
}
var cross = (leaving, arriving) => {
	const parent = leaving[0]?.parentElement;
	if (!parent || !require_platform.canAnimate()) return;
	const steppedOut = arriving.map((element) => require_style.setStyle(element, "position", "fixed"));
	const places = leaving.filter(require_margins.isInFlow).map(placeOf);
	const scrolls = require_scrolling.scrollsAround(parent);
	const isPair = places.length === 1 && arriving.length === 1 && arriving[0].parentNode === parent;
	const oldFrame = isPair ? places[0].element : parent;
	const room = places.length > 0 && require_margins.isInFlow(oldFrame) && require_room.roomOf(oldFrame, measure(oldFrame));
	require_undo.undoAll(steppedOut);
	return () => {
		const going = places.filter(({ element }) => require_state.stateOf(element) === "leaving");
		going.forEach(takeOutOfFlow);
		const frame = isPair ? arriving[0] : parent;
		if (room && require_margins.isInFlow(frame)) glideFrom(room, frame, isPair ? going[0] : void 0);
		require_scrolling.restoreScrolls(scrolls);
		going.forEach(putWhereItWas);
	};
};
exports.cross = cross;
