import { canAnimate } from "../../runtime/dom/platform.js";
import { guard } from "../../runtime/dom/errors.js";
import { isGiven } from "../../runtime/dom/values.js";
import { listen } from "../../runtime/dom/listen.js";
import { styleOf } from "../../runtime/dom/style.js";
import { spring } from "../../runtime/values/spring.js";
import { checkedChoice, checkedTime } from "../checks.js";
// src/pages/app/spring-visit.ts
var PLAIN = {
	duration: 250,
	easing: "ease"
};
function timingOf(config) {
	if (!config) return PLAIN;
	if (typeof config === "object" && isGiven(config.duration)) return {
		...PLAIN,
		duration: checkedTime("config.duration", config.duration) ?? PLAIN.duration
	};
	let timing = PLAIN;
	guard(() => {
		timing = spring(config);
	});
	return timing;
}
var frameOf = ({ opacity, transform } = {}) => ({
	...isGiven(opacity) && { opacity },
	...transform && { transform }
});
/** With no animation, it starts and rests at once. */
function reportProgress(node, animation, pose) {
	const tell = (name) => guard(() => pose[name]?.({
		opacity: Number(styleOf(node).opacity),
		transform: styleOf(node).transform
	}));
	const onFrame = () => {
		if (animation?.playState !== "running" || !node.isConnected) return;
		tell("onFrame");
		requestAnimationFrame(onFrame);
	};
	tell("onStart");
	if (pose.onFrame) onFrame();
	if (animation) animation.onfinish = () => tell("onRest");
	else tell("onRest");
}
/** Any transform, even `scale(1)`, would go on holding the page's fixed elements. So one that does nothing is let go. */
function releaseIdleTransform(node, animation, { opacity }) {
	listen(animation, "finish", () => {
		if (!new DOMMatrix(styleOf(node).transform).isIdentity) return;
		animation.effect.setKeyframes([frameOf({ opacity })]);
	});
}
function springVisit({ mode, enter = { opacity: 0 }, usual, leave = { opacity: 0 } }) {
	/** Going back, a page takes the pose that the `other` had. */
	function side(name, own, other) {
		const { duration, easing } = timingOf(own.config);
		return {
			length: duration / 1e3,
			trigger({ node, reversed, ...sides }) {
				if (!canAnimate()) {
					reportProgress(node, void 0, own);
					return;
				}
				const away = frameOf(reversed ? other : own);
				const animation = node.animate(name === "exit" ? [{}, away] : [away, frameOf(usual)], {
					duration: sides[name].length * 1e3,
					easing,
					fill: name === "exit" || usual ? "both" : "backwards"
				});
				if (name === "entry" && usual) releaseIdleTransform(node, animation, usual);
				reportProgress(node, animation, own);
			}
		};
	}
	return {
		exit: side("exit", leave, enter),
		entry: side("entry", enter, leave),
		mode: checkedChoice("mode", mode, ["successive", "immediate"]) ?? "successive"
	};
}
export { springVisit };
