// src/runtime/core/animations.ts
var timingOf = (animation) => animation.effect.getComputedTiming();
/** In ms, delays included. An animation that loops counts for one round. */
var longestOf = (animations) => animations.map(timingOf).reduce((longest, { delay, duration, iterations }) => Math.max(longest, delay + duration * (iterations === 1e400 ? 1 : iterations)), 0);
/** The same from now on, which is less for animations that have been wound on. */
var remainingOf = (animations) => animations.reduce((most, each) => Math.max(most, longestOf([each]) - Number(each.currentTime)), 0);
/**
* The CSS animations of the elements whose name starts with `prefix`.
* It asks once per root: Chromium sorts every animation on the page for each query, even one about a single element.
*/
function animationsOf(elements, prefix = "") {
	return [...new Set([...elements.keys()].map((element) => element.getRootNode()))].flatMap((root) => root.getAnimations?.() ?? []).filter(({ animationName, effect }) => animationName?.startsWith(prefix) && elements.has(effect.target));
}
/** The size that an animation expands or collapses, if it is one of `expand-height` or `expand-width`. */
var axisOf = ({ animationName }) => /^xyz-\w+-(height|width)$/.exec(animationName)?.[1];
export { animationsOf, axisOf, longestOf, remainingOf, timingOf };
