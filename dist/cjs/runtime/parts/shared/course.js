// src/runtime/parts/shared/course.ts
/** The travels that are under way. */
var travels = /* @__PURE__ */ new WeakMap();
function courseOf(animation, distance) {
	const course = {
		animation,
		distance,
		startTime: null
	};
	const noteStart = () => {
		course.startTime = animation.playState === "running" ? animation.startTime : null;
	};
	for (const moment of [animation.ready, animation.finished]) moment.then(noteStart, () => {});
	return course;
}
/** From 0 to 1, after easing. */
function progressOn(course) {
	if (!course) return 1;
	let { animation } = course;
	if (animation.playState === "idle" && course.startTime !== null) {
		animation = new Animation(new KeyframeEffect(null, null, animation.effect.getTiming()));
		animation.currentTime = Number(document.timeline.currentTime) - Number(course.startTime);
	}
	return animation.effect.getComputedTiming().progress ?? 1;
}
/** The course of each element that travels, or that a list is gliding to its place. */
function findCourses(root, elements) {
	const courses = /* @__PURE__ */ new Map();
	for (const animation of root.getAnimations()) {
		const effect = animation.effect;
		if (!elements.has(effect.target) || "animationName" in animation) continue;
		const translate = effect.getKeyframes()[0]?.translate;
		if (!translate) continue;
		const [x = 0, y = 0] = String(translate).split(" ").map((length) => -parseFloat(length));
		courses.set(effect.target, travels.get(effect.target) ?? courseOf(animation, {
			x,
			y,
			width: 0,
			height: 0
		}));
	}
	return courses;
}
exports.courseOf = courseOf;
exports.findCourses = findCourses;
exports.progressOn = progressOn;
exports.travels = travels;
