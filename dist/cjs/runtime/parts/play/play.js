const require_platform = require("../../dom/platform.js");
const require_listen = require("../../dom/listen.js");
const require_style = require("../../dom/style.js");
const require_target = require("../../dom/target.js");
const require_undo = require("../../dom/undo.js");
const require_pieces = require("../../core/pieces.js");
const require_options = require("../../core/options.js");
const require_state = require("../../core/state.js");
const require_animations = require("../../core/animations.js");
const require_parts = require("../../core/parts.js");
const require_rehearse = require("./rehearse.js");
// src/runtime/parts/play/play.ts
/** By a call, a class, or an ancestor. */
var isLeaving = (element) => require_state.stateOf(element) === "leaving" || require_style.styleOf(require_pieces.piecesOrSelf(element)[0] ?? element).animationName.startsWith("xyz-out");
function perform(element, scores, options) {
	const life = require_state.lifeOf(element);
	const animations = scores.map(({ target, frames, timing }) => target.animate(frames, {
		...timing,
		fill: "backwards"
	}));
	const length = require_animations.longestOf(animations);
	const loops = length > 0 && animations.some((animation) => require_animations.timingOf(animation).iterations === 1e400);
	const duration = length > 0 ? require_options.durationFor(options, "in") : "auto";
	const undos = [require_pieces.boxPieces(element), ...animations.map((animation) => () => animation.cancel())];
	require_parts.parts.forEach((part) => part.onAnimations?.({ movers: /* @__PURE__ */ new Map([[element, undos]]) }, animations));
	return new Promise((resolve) => {
		function end(isComplete) {
			require_undo.undoAll(undos);
			resolve(isComplete);
		}
		function onTime() {
			if (typeof duration === "number" || document.hidden && !loops) end(true);
			else if (loops) resolve(true);
		}
		const yieldToExit = () => {
			if (isLeaving(element)) end(false);
		};
		const timer = setTimeout(onTime, typeof duration === "number" ? duration : length);
		life.stopAttention = () => end(false);
		undos.push(require_listen.listen(element, "xyz:start", yieldToExit), require_listen.listen(element, "animationstart", yieldToExit), () => {
			clearTimeout(timer);
			life.stopAttention = void 0;
		});
		Promise.allSettled(animations.map(({ finished }) => finished)).then(() => end(true));
	});
}
/**
* Plays an animation once on a visible element, to draw attention to it. The promise resolves to `true` at the end, or
* to `false` if another `play` or an exit interrupts it.
*
* @example
* await play('#password', { xyz: 'shake' });
*/
async function play(target, options = {}) {
	const elements = require_target.toElements(target);
	const error = require_options.optionsError(options);
	if (error) throw error;
	if (!require_platform.canAnimate()) return true;
	for (const element of elements) require_state.lifeOf(element).stopAttention?.();
	const present = elements.filter((element) => element.isConnected);
	const staying = present.filter((element) => !isLeaving(element));
	require_parts.parts.forEach((part) => part.onMeasure?.(staying));
	const scores = require_rehearse.rehearse(staying.flatMap(require_pieces.piecesOrSelf), options.xyz ?? void 0);
	const scoresOf = (element) => require_pieces.piecesOrSelf(element).flatMap((mover) => scores.get(mover));
	const results = await Promise.all(staying.map((element) => perform(element, scoresOf(element), options)));
	return staying.length === present.length && results.every(Boolean);
}
exports.play = play;
