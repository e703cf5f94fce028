import { canAnimate } from "../dom/platform.js";
import { guard } from "../dom/errors.js";
import { isObject } from "../dom/values.js";
import { addPart } from "../core/parts.js";
import { staggerTogether } from "../core/sibling-index.js";
import { stopWaiting } from "../core/state.js";
import { transition } from "../core/transition.js";
// src/runtime/bindings/present.ts
var createPresenter = (readProps, engines) => ({
	readProps,
	engines,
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
	const time = Number(isObject(duration) ? duration[mode] : duration ?? "auto");
	return time >= 0 ? time : "auto";
}
/**
* Plays a mode and calls the callbacks. `onEnd` gets the nodes that no later render took over. In a unit test it is
* called before this returns, so that one render is all that it takes.
*/
async function present(nodes, mode, presenter, onEnd) {
	const { readProps, engines, latest } = presenter;
	const list = engines.lists?.();
	const props = readProps();
	function notify(moment, concerned) {
		for (const node of concerned) if (mode === "out") guard(() => readProps()[EXIT[moment]]?.(node));
		else guard(() => readProps()[ENTRANCE[moment]]?.(node, mode === "appear"));
	}
	function prepare(batch) {
		if (engines.lists && props.appearVisible) staggerTogether(batch);
		if (list && mode === "out") for (const [node, undos] of batch.owned) undos.push(list.mute(node));
	}
	const inView = props.appearVisible && mode === "appear" ? engines.reveal()?.playInView : void 0;
	engines.parts.forEach(addPart);
	notify("before", nodes);
	for (const node of nodes) {
		stopWaiting(node);
		latest.set(node, nodes);
	}
	const result = (inView ?? list?.playRows ?? transition)(nodes, mode, {
		duration: durationIn(props, mode),
		prepare
	});
	if (list && mode === "out") nodes.forEach(list.noteAtEndOf);
	notify("during", nodes);
	if (canAnimate()) await result;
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
function presentFirst(nodes, { readProps, engines }, isHydrated, play) {
	const { appearVisible } = readProps();
	const reveal = appearVisible && engines.reveal();
	if (!reveal) {
		play(isHydrated ? nodes.filter((node) => node.matches(".xyz-appear")) : nodes);
		return;
	}
	const view = appearVisible === true ? {} : appearVisible;
	for (const node of isHydrated ? nodes.filter(isOutOfView) : nodes) guard(() => reveal.waitForView(node, view, play));
}
export { createPresenter, present, presentFirst };
