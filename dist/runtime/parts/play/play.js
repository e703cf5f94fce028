import { canAnimate } from "../../dom/platform.js";
import { listen } from "../../dom/listen.js";
import { styleOf } from "../../dom/style.js";
import { toElements } from "../../dom/target.js";
import { undoAll } from "../../dom/undo.js";
import { boxPieces, piecesOrSelf } from "../../core/pieces.js";
import { durationFor, optionsError } from "../../core/options.js";
import { lifeOf, stateOf } from "../../core/state.js";
import { longestOf, timingOf } from "../../core/animations.js";
import { parts } from "../../core/parts.js";
import { rehearse } from "./rehearse.js";
// src/runtime/parts/play/play.ts
/** By a call, a class, or an ancestor. */
var isLeaving = (element) => stateOf(element) === "leaving" || styleOf(piecesOrSelf(element)[0] ?? element).animationName.startsWith("xyz-out");
function perform(element, scores, options) {
	const life = lifeOf(element);
	const animations = scores.map(({ target, frames, timing }) => target.animate(frames, {
		...timing,
		fill: "backwards"
	}));
	const length = longestOf(animations);
	const loops = length > 0 && animations.some((animation) => timingOf(animation).iterations === 1e400);
	const duration = length > 0 ? durationFor(options, "in") : "auto";
	const undos = [boxPieces(element), ...animations.map((animation) => () => animation.cancel())];
	parts.forEach((part) => part.onAnimations?.({ movers: /* @__PURE__ */ new Map([[element, undos]]) }, animations));
	return new Promise((resolve) => {
		function end(isComplete) {
			undoAll(undos);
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
		undos.push(listen(element, "xyz:start", yieldToExit), listen(element, "animationstart", yieldToExit), () => {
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
	const elements = toElements(target);
	const error = optionsError(options);
	if (error) throw error;
	if (!canAnimate()) return true;
	for (const element of elements) lifeOf(element).stopAttention?.();
	const present = elements.filter((element) => element.isConnected);
	const staying = present.filter((element) => !isLeaving(element));
	parts.forEach((part) => part.onMeasure?.(staying));
	const scores = rehearse(staying.flatMap(piecesOrSelf), options.xyz ?? void 0);
	const scoresOf = (element) => piecesOrSelf(element).flatMap((mover) => scores.get(mover));
	const results = await Promise.all(staying.map((element) => perform(element, scoresOf(element), options)));
	return staying.length === present.length && results.every(Boolean);
}
export { play };
