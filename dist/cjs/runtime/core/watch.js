const require_style = require("../dom/style.js");
const require_animations = require("./animations.js");
const require_batch = require("./batch.js");
const require_options = require("./options.js");
// src/runtime/core/watch.ts
/** Like those in a background tab, these would never finish: paused by CSS, in skipped content, or tied to scrolling. */
var isStalled = ({ effect: { target }, timeline }) => require_style.styleOf(target).animationPlayState.includes("paused") || !target.checkVisibility?.({ contentVisibilityAuto: true }) || timeline !== document.timeline;
/** In ms. Asking whether an animation is stalled computes styles, so it gets this long to report its end. */
var GRACE = 100;
/** Finishes a batch when its shared keyframes have played, or after its fixed duration. */
function finishWhenDone(batch, allAnimations) {
	const { mode } = batch;
	const animations = allAnimations.filter(({ animationName }) => animationName === `xyz-${mode}-keyframes`);
	const endless = animations.filter((animation) => require_animations.timingOf(animation).iterations === 1e400);
	const length = require_animations.longestOf(animations);
	if (mode === "out") for (const { effect } of endless) effect.updateTiming({ iterations: 1 });
	const loops = mode !== "out" && endless.some((animation) => require_animations.timingOf(animation).duration > 0);
	const duration = require_options.durationFor(batch.options, mode);
	const isMotionOff = animations.length > 0 && length === 0;
	if (typeof duration === "number" && !isMotionOff) {
		batch.timer = setTimeout(() => require_batch.finish(batch), duration);
		return;
	}
	Promise.allSettled(animations.flatMap(({ ready, finished }) => [ready, finished])).then((results) => {
		const wasCancelled = batch.owned.size > 0 && results.some(({ status }) => status === "rejected");
		clearTimeout(batch.timer);
		if (wasCancelled) finishWhenDone(batch, require_animations.animationsOf(require_batch.moversOf(batch.owned)));
		else if (batch.options.pickEnd) batch.options.pickEnd(() => require_batch.finish(batch));
		else require_batch.finish(batch);
	});
	const onOverdue = () => {
		if (loops) require_batch.settle(batch);
		else if (document.hidden || animations.some(isStalled)) require_batch.finish(batch);
	};
	batch.timer = setTimeout(onOverdue, loops ? length : length + GRACE);
}
exports.finishWhenDone = finishWhenDone;
