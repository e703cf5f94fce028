const require_timing = require("../../core/timing.js");
const require_animations = require("../../core/animations.js");
const require_ancestors = require("../../dom/ancestors.js");
const require_boxes = require("../../dom/boxes.js");
const require_style = require("../../dom/style.js");
const require_undo = require("../../dom/undo.js");
const require_course = require("./course.js");
const require_glide = require("./glide.js");
const require_sighting = require("./sighting.js");
const require_stand_in = require("./stand-in.js");
const require_surroundings = require("./surroundings.js");
// src/runtime/parts/shared/travel.ts
/** An animation hides it, as its inline style and its opacity belong to the page and the phrase. */
var UNSEEN = { filter: ["opacity(0)", "opacity(0)"] };
/** What ends each travel that is under way. */
var stops = /* @__PURE__ */ new WeakMap();
/** Its own entrance or exit, and those of the elements nested in it. Loops are left alone. */
var ownMotionOf = (element) => element.getAnimations({ subtree: true }).filter((animation) => animation.animationName?.startsWith("xyz-") && animation.timeline === document.timeline && require_animations.timingOf(animation).iterations !== 1e400);
/** Hides an element that is playing its exit, as another has taken its place. The result shows it again. */
function standAside(element) {
	for (const animation of ownMotionOf(element)) animation.finish();
	const hidden = element.animate(UNSEEN, { fill: "forwards" });
	return () => hidden.cancel();
}
/** Whether the way leads out of or into something that would cut the element off, cover it or fade it. */
function needsStandIn(element, from, to) {
	const [before, after] = [require_surroundings.clippersOf(from), require_surroundings.clippersOf(to)];
	const isFading = (each) => require_style.styleOf(each).opacity !== "1" && !each.contains(from.outer.element);
	return before.length !== after.length || before.some((clipper, index) => clipper !== after[index]) || require_ancestors.ancestorsOf(element).some(isFading);
}
/** Starts an element's travel, unless it would stay where it is or motion is off. Returns the pace that it took. */
function travel(element, source, earlierPace) {
	const start = require_sighting.boxByNow(source, element);
	const own = require_timing.timingFor(element);
	const pace = own.duration > 0 && earlierPace && !element.closest("[xyz],[data-xyz]") ? earlierPace : own;
	stops.get(source.layer.element)?.();
	stops.get(element)?.();
	if (pace.duration === 0) return;
	const entrance = ownMotionOf(element).map((animation) => ({
		animation,
		time: animation.currentTime
	}));
	for (const { animation } of entrance) animation.currentTime = Number(animation.effect.getComputedTiming().endTime);
	const end = element.getBoundingClientRect();
	const distance = {
		x: end.x - start.x,
		y: end.y - start.y,
		width: end.width - start.width,
		height: end.height - start.height
	};
	if (!Object.values(distance).some((length) => require_boxes.differs(length, 0))) {
		for (const { animation, time } of entrance) animation.currentTime = time;
		return;
	}
	for (const { animation } of entrance) animation.finish();
	const layer = require_surroundings.createLayerReader()(element);
	const from = {
		box: start,
		radii: source.radii,
		cut: require_sighting.cutOffFrom(start, source.layer)
	};
	const to = {
		box: end,
		radii: require_sighting.drawnRadiiOf(layer, end),
		cut: require_sighting.cutOffFrom(end, layer)
	};
	const animations = require_glide.glide(element, from, to, pace);
	const course = require_course.courseOf(animations[0], distance);
	const undos = [() => animations.forEach((animation) => animation.cancel())];
	if (needsStandIn(element, source.layer, layer)) {
		const { follow, remove } = require_stand_in.showOnTop(element, course.animation, from, to);
		course.onDrift = follow;
		undos.push(remove);
		animations.push(element.animate(UNSEEN, { fill: "forwards" }));
	}
	const stop = () => require_undo.undoAll(undos);
	require_course.travels.set(element, course);
	stops.set(element, stop);
	undos.push(() => require_course.travels.delete(element));
	course.animation.finished.then(stop, stop);
	return pace;
}
exports.standAside = standAside;
exports.travel = travel;
