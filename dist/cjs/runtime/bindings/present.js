const require_platform = require("../dom/platform.js");
const require_errors = require("../dom/errors.js");
const require_values = require("../dom/values.js");
const require_sibling_index = require("../play/sibling-index.js");
const require_transition = require("../play/transition.js");
const require_in_view = require("../reveals/in-view.js");
const require_pace = require("../reveals/pace.js");
// src/runtime/bindings/present.ts
var createPresenter = (readProps, list) => ({
	readProps,
	list,
	latest: /* @__PURE__ */ new WeakMap()
});
var ENTRANCE = {
	before: "onEnter",
	during: "onEntering",
	after: "onEntered"
};
var EXIT = {
	before: "onExit",
	during: "onExiting",
	after: "onExited"
};
/** Templates give numbers as text. What is no number of ms counts as 'auto'. */
function durationIn({ duration }, mode) {
	const time = Number(require_values.isObject(duration) ? duration[mode] : duration ?? "auto");
	return time >= 0 ? time : "auto";
}
/**
* Plays a mode and calls the callbacks. `onEnd` gets the nodes that no later render took over. In a unit test it is
* called before this returns, so that one render is all that it takes.
*/
async function present(nodes, mode, presenter, onEnd) {
	const { readProps, list, latest } = presenter;
	const props = readProps();
	function notify(moment, concerned) {
		for (const node of concerned) if (mode === "out") require_errors.guard(() => readProps()[EXIT[moment]]?.(node));
		else require_errors.guard(() => readProps()[ENTRANCE[moment]]?.(node, mode === "appear"));
	}
	function prepare(batch) {
		if (list && props.appearVisible) require_sibling_index.staggerTogether(batch);
		for (const [node, undos] of batch.owned) {
			require_in_view.stopWaiting(node);
			latest.set(node, nodes);
			if (list && mode === "out") undos.push(list.mute(node));
		}
	}
	const pace = props.appearVisible && mode === "appear" ? require_pace.WHILE_SCROLLING : void 0;
	notify("before", nodes);
	const result = require_transition.transition(nodes, mode, {
		duration: durationIn(props, mode),
		prepare,
		pace
	});
	if (list && mode === "out") nodes.forEach(list.noteAtEndOf);
	notify("during", nodes);
	if (require_platform.canAnimate()) await result;
	const ended = nodes.filter((node) => latest.get(node) === nodes);
	notify("after", ended);
	onEnd(ended);
}
function isOutOfView(node) {
	const { top, bottom } = node.getBoundingClientRect();
	return top > innerHeight || bottom < 0;
}
/**
* Starts the first appearance with `play`, now or on scrolling into view.
* What a server rendered has been painted, so it is never hidden again while in sight: it plays only if its HTML
* already had the class.
*/
function presentFirst(nodes, { appearVisible, isHydrated }, play) {
	if (!appearVisible) {
		play(isHydrated ? nodes.filter((node) => node.matches(".xyz-appear")) : nodes);
		return;
	}
	const view = appearVisible === true ? {} : appearVisible;
	for (const node of isHydrated ? nodes.filter(isOutOfView) : nodes) require_errors.guard(() => require_in_view.waitForView(node, view, play));
}
exports.createPresenter = createPresenter;
exports.present = present;
exports.presentFirst = presentFirst;
