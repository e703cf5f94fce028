import { afterLayout } from "../dom/after-layout.js";
import { styleOf } from "../dom/style.js";
import { animationsOf } from "../play/animations.js";
// src/runtime/reveals/pace.ts
/** Work counts as a stream once this many pieces have each come within `STREAM_GAP` ms of the one before. */
var STREAM_LENGTH = 4;
var STREAM_GAP = 100;
/** In ms. A stream is worked off this often. */
var ROUND = 200;
/** Hands work on at once, unless it comes in a stream. `resume` picks the moment for work that has waited. */
function inRounds(run, resume) {
	const due = [];
	let streak = 0;
	let latest = 0;
	const flush = () => run(due.splice(0));
	return (work) => {
		streak = performance.now() - latest < STREAM_GAP ? streak + 1 : 0;
		latest = performance.now();
		due.push(work);
		if (streak < STREAM_LENGTH) flush();
		else if (due.length === 1) setTimeout(() => resume(flush), ROUND);
	};
}
/** Each query for animations sorts all those on the page, so one serves many batches. */
function read(due) {
	const animations = animationsOf(new Set(due.flatMap(({ batch }) => [...batch.parts.keys()])));
	for (const { batch, follow } of due) follow(animations.filter(({ effect }) => batch.parts.has(effect.target)));
}
var readInRounds = /* @__PURE__ */ inRounds(read, afterLayout);
/** An expansion must be fitted before it is drawn, and a fixed duration counts from its start. */
var isUrgent = ({ parts, options }) => (options.duration ?? "auto") !== "auto" || [...parts.keys()].some((part) => /height|width/.test(styleOf(part).animationName));
var WHILE_SCROLLING = {
	read: (batch, follow) => afterLayout(() => isUrgent(batch) ? read([{
		batch,
		follow
	}]) : readInRounds({
		batch,
		follow
	})),
	end: /* @__PURE__ */ inRounds((due) => due.forEach((end) => end()), (flush) => requestAnimationFrame(flush))
};
export { WHILE_SCROLLING };
