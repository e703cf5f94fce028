const require_platform = require("../../runtime/dom/platform.js");
const require_errors = require("../../runtime/dom/errors.js");
const require_style = require("../../runtime/dom/style.js");
// src/pages/app/triggers.ts
/** The properties with which a page can be hidden or moved away. */
var POSE = [
	"opacity",
	"visibility",
	"display",
	"transform",
	"translate",
	"scale",
	"rotate",
	"clip-path",
	"filter"
];
/** In ms. An animation library that has not written to a page for this long has finished with it. */
var QUIET = 100;
/** Calls a trigger, and takes back the styles that it has written if it throws. Returns whether it went well. */
function callTrigger(node, trigger) {
	const observer = new MutationObserver(() => {});
	observer.observe(node, {
		subtree: true,
		attributeFilter: ["style"],
		attributeOldValue: true
	});
	const hasWorked = require_errors.guard(trigger);
	const written = hasWorked ? [] : observer.takeRecords();
	observer.disconnect();
	for (const { target, oldValue } of written.reverse()) target.style.cssText = oldValue ?? "";
	return hasWorked;
}
function clearPose(node) {
	for (const name of POSE) node.style.removeProperty(name);
	const { opacity, transform, visibility } = require_style.styleOf(node);
	if (opacity === "1" && transform === "none" && visibility === "visible") return;
	for (const animation of node.getAnimations()) if (animation.playState === "finished") animation.cancel();
}
/** Once nothing animates the page any more, takes off the pose that a trigger has left on it. */
function clearPoseWhenQuiet(node) {
	let timer;
	const wait = () => {
		clearTimeout(timer);
		timer = setTimeout(finish, QUIET);
	};
	const observer = new MutationObserver(wait);
	const stop = () => {
		clearTimeout(timer);
		observer.disconnect();
	};
	const finish = () => {
		if (node.getAnimations().some(({ playState }) => playState === "running")) return wait();
		stop();
		clearPose(node);
	};
	if (require_platform.canAnimate()) {
		observer.observe(node, { attributeFilter: ["style"] });
		wait();
	}
	return stop;
}
exports.callTrigger = callTrigger;
exports.clearPoseWhenQuiet = clearPoseWhenQuiet;
