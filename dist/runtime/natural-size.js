import { styleOf } from "./dom.js";
// src/runtime/natural-size.ts
/** Gives `expand-height` and `expand-width` a measured end, in engines that cannot animate to `auto`. */
function measureNaturalSizes(animations) {
	const jobs = animations.flatMap(({ animationName, effect }) => {
		const axis = /^xyz-\w+-(height|width)$/.exec(animationName)?.[1];
		const frames = axis && !CSS.supports("interpolate-size:allow-keywords") && effect.getKeyframes();
		return frames && !/px/.test(frames.at(-1)[axis]) ? [[
			effect,
			frames,
			axis
		]] : [];
	});
	for (const [effect] of jobs) effect.setKeyframes({ overflow: ["hidden", "hidden"] });
	for (const [effect, frames, axis] of jobs) frames.at(-1)[axis] = styleOf(effect.target)[axis];
	for (const [effect, frames] of jobs) effect.setKeyframes(frames);
}
export { measureNaturalSizes };
