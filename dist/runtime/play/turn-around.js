import { styleOf } from "../dom/style.js";
import { animationsOf, timingOf } from "./animations.js";
import { lifeOf } from "./state.js";
// src/runtime/play/turn-around.ts
/** In ms. */
var BLEND_TIME = 200;
function poseOf(element) {
	const { opacity, transform } = styleOf(element);
	return {
		opacity,
		transform
	};
}
function noteProgress({ owned, parts }) {
	const isAnyInMotion = [...owned.keys()].some((element) => element.matches(".xyz-in,.xyz-out,.xyz-appear"));
	const progress = /* @__PURE__ */ new Map();
	for (const animation of isAnyInMotion ? animationsOf(parts, "xyz-") : []) {
		const part = animation.effect.target;
		progress.set(part, {
			pose: poseOf(part),
			share: timingOf(animation).progress ?? 0
		});
	}
	return progress;
}
/** One keyframe serves both ways, so one phrase has the same pose at the same progress. */
function windOn({ mode }, animations, progress) {
	for (const animation of animations) {
		const old = progress.get(animation.effect.target);
		const isOfPhrase = !animation.effect.pseudoElement || animation.animationName.startsWith("xyz-");
		if (!old || !isOfPhrase) continue;
		const { delay, duration } = timingOf(animation);
		const done = mode === "out" ? 1 - old.share : old.share;
		if (done === 0) continue;
		animation.currentTime = delay + duration * done;
		const { playing } = lifeOf(animation.effect.target);
		if (playing) Object.assign(playing, {
			startTime: performance.now() - animation.currentTime,
			isFresh: false
		});
	}
}
/** Where the two modes have different phrases, the poses differ all the same. */
function blend({ mode, parts }, progress) {
	const changes = [...progress].map(([part, { pose }]) => ({
		part,
		from: pose,
		to: poseOf(part)
	}));
	for (const { part, from, to } of changes) {
		if (from.opacity === to.opacity && from.transform === to.transform) continue;
		const wouldBrighten = mode === "out" && Number(to.opacity) - Number(from.opacity) > .01;
		const animation = part.animate([from, wouldBrighten ? { opacity: 0 } : {}], {
			duration: BLEND_TIME,
			fill: "both"
		});
		parts.get(part).push(() => animation.cancel());
	}
}
function turnAround(batch, animations, progress) {
	windOn(batch, animations, progress);
	blend(batch, progress);
}
export { noteProgress, turnAround };
