// src/runtime/parts/reveal/pace.ts
/** Arrivals count as a stream once this many have each come within `STREAM_GAP` ms of the one before. */
var STREAM_LENGTH = 8;
var STREAM_GAP = 70;
/** In ms. */
var ROUND = 100;
var due = [];
var streak = 0;
var latest = 0;
var runInNextFrame = () => requestAnimationFrame(() => due.splice(0).forEach((step) => step()));
/** Takes a step at the start of the next frame, or of the next round. */
function soon(step) {
	const now = performance.now();
	streak = now - latest < STREAM_GAP ? streak + 1 : 0;
	latest = now;
	if (due.push(step) > 1) return;
	if (streak < STREAM_LENGTH) runInNextFrame();
	else setTimeout(runInNextFrame, ROUND);
}
exports.soon = soon;
