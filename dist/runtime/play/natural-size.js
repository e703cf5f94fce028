import { styleOf } from "../dom/style.js";
// src/runtime/play/natural-size.ts
function unmeasuredExpansion({ animationName, effect }) {
	const axis = /^xyz-\w+-(height|width)$/.exec(animationName)?.[1];
	if (!axis || CSS.supports("interpolate-size:allow-keywords")) return;
	const frames = effect.getKeyframes();
	if (!String(frames.at(-1)[axis]).includes("px")) return {
		effect,
		frames,
		axis
	};
}
/** Gives `expand-height` and `expand-width` a measured end, in engines that cannot animate to `auto`. */
function measureNaturalSizes(animations) {
	const expansions = animations.flatMap((animation) => unmeasuredExpansion(animation) ?? []);
	for (const { effect } of expansions) effect.setKeyframes({ overflow: ["hidden", "hidden"] });
	for (const { effect, frames, axis } of expansions) frames.at(-1)[axis] = styleOf(effect.target)[axis];
	for (const { effect, frames } of expansions) effect.setKeyframes(frames);
}
export { measureNaturalSizes };
