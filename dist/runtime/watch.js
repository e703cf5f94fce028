import { timingOf } from "./animations.js";
import { styleOf } from "./dom.js";
// src/runtime/watch.ts
/** Like those in a background tab, these would never finish: paused by CSS, in skipped content, or tied to scrolling. */
var isStalled = ({ effect: { target }, timeline }) => /paused/.test(styleOf(target).animationPlayState) || !target.checkVisibility?.({ contentVisibilityAuto: true }) || timeline != document.timeline;
/**
* Calls `done` when the animations have ended, or after `duration` if that is a number, and maybe again later.
* For an entrance that loops, `done(true)` comes after its first round. Returns its timer.
*/
function watch(animations, leaving, duration, done) {
	let longest = 0;
	let loops = false;
	for (const animation of animations) {
		const timing = timingOf(animation);
		if (timing.iterations == 1e400) {
			timing.iterations = 1;
			if (leaving) animation.effect.updateTiming({ iterations: 1 });
			else loops ||= timing.duration > 0;
		}
		longest = Math.max(longest, timing.delay + timing.duration * timing.iterations);
	}
	if (typeof duration == "number" && (longest || !animations[0])) return setTimeout(done, duration);
	Promise.allSettled(animations.flatMap(({ ready, finished }) => [ready, finished])).then(() => done());
	return setTimeout(() => (loops || document.hidden || animations.some(isStalled)) && done(loops), longest);
}
export { watch };
