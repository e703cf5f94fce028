import { styleOf } from "../dom/style.js";
import { animationsOf, timingOf } from "./animations.js";
import { ACTIVE, lifeOf } from "./state.js";
// src/runtime/core/turn-around.ts
/** In ms. */
var BLEND_TIME = 200;
function poseOf(element) {
	const { opacity, transform } = styleOf(element);
	return {
		opacity,
		transform
	};
}
function noteProgress({ owned, movers }) {
	const isAnyInMotion = [...owned.keys()].some((element) => element.matches(ACTIVE));
	const progress = /* @__PURE__ */ new Map();
	for (const animation of isAnyInMotion ? animationsOf(movers, "xyz-") : []) {
		const mover = animation.effect.target;
		progress.set(mover, {
			pose: poseOf(mover),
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
		if (!playing) continue;
		playing.startTime = performance.now() - animation.currentTime;
		playing.isFresh = false;
	}
}
/** Where the two modes have different phrases, the poses differ all the same. */
function blend({ mode, movers }, progress) {
	const changes = [...progress].map(([mover, { pose }]) => ({
		mover,
		from: pose,
		to: poseOf(mover)
	}));
	for (const { mover, from, to } of changes) {
		if (from.opacity === to.opacity && from.transform === to.transform) continue;
		const wouldBrighten = mode === "out" && Number(to.opacity) - Number(from.opacity) > .01;
		const animation = mover.animate([from, wouldBrighten ? { opacity: 0 } : {}], {
			duration: BLEND_TIME,
			fill: "both"
		});
		movers.get(mover).push(() => animation.cancel());
	}
}
function turnAround(batch, animations, progress) {
	windOn(batch, animations, progress);
	blend(batch, progress);
}
export { noteProgress, turnAround };
