const require_platform = require("../../runtime/dom/platform.js");
const require_errors = require("../../runtime/dom/errors.js");
const require_values = require("../../runtime/dom/values.js");
const require_listen = require("../../runtime/dom/listen.js");
const require_style = require("../../runtime/dom/style.js");
const require_spring = require("../../runtime/values/spring.js");
const require_checks = require("../checks.js");
// src/pages/app/spring-visit.ts
var PLAIN = {
	duration: 250,
	easing: "ease"
};
function timingOf(config) {
	if (!config) return PLAIN;
	if (typeof config === "object" && require_values.isGiven(config.duration)) return {
		...PLAIN,
		duration: require_checks.checkedTime("config.duration", config.duration) ?? PLAIN.duration
	};
	let timing = PLAIN;
	require_errors.guard(() => {
		timing = require_spring.spring(config);
	});
	return timing;
}
var frameOf = ({ opacity, transform } = {}) => ({
	...require_values.isGiven(opacity) && { opacity },
	...transform && { transform }
});
/** With no animation, it starts and rests at once. */
function reportProgress(node, animation, pose) {
	const tell = (name) => require_errors.guard(() => pose[name]?.({
		opacity: Number(require_style.styleOf(node).opacity),
		transform: require_style.styleOf(node).transform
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
	require_listen.listen(animation, "finish", () => {
		if (!new DOMMatrix(require_style.styleOf(node).transform).isIdentity) return;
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
				if (!require_platform.canAnimate()) {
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
		mode: require_checks.checkedChoice("mode", mode, ["successive", "immediate"]) ?? "successive"
	};
}
exports.springVisit = springVisit;
