import { styleOf } from "../dom/style.js";
// src/runtime/core/freeze.ts
/** Below this many animations the cost is small, and a phrase may as well be changed while it plays. */
var MANY = 20;
var SHARED_KEYFRAME = /^xyz-(in|out|appear)-keyframes$/;
/** The first of a list, where `linear()` may hold `calc()`. */
var firstEasingOf = (easings) => /^[\w-]+(\((?:[^()]|\([^()]*\))*\))?/.exec(easings)?.[0];
/** Replaces the shared keyframe of many animations with its present values. */
function freezeKeyframes(all) {
	const animations = all.filter(({ animationName, effect }) => SHARED_KEYFRAME.test(animationName) && !effect.pseudoElement);
	if (animations.length < MANY) return;
	const poses = animations.map(({ animationName, effect }) => {
		const style = styleOf(effect.target);
		const valueOf = (name) => style.getPropertyValue(name);
		const opacity = valueOf(`--${animationName.replace("keyframes", "opacity")}`) || valueOf("--xyz-opacity") || 1;
		const easing = firstEasingOf(style.animationTimingFunction);
		return [{
			offset: 0,
			easing,
			opacity,
			composite: "replace"
		}, {
			offset: 0,
			easing,
			transform: valueOf("--_xyz-transform")
		}];
	});
	animations.forEach(({ effect }, index) => effect.setKeyframes(poses[index]));
}
export { MANY, firstEasingOf, freezeKeyframes };
