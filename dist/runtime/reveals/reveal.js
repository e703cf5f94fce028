import { badArgument } from "../dom/errors.js";
import { canAnimate } from "../dom/platform.js";
import { shared } from "../dom/shared.js";
import { toElements } from "../dom/target.js";
import { undoAll } from "../dom/undo.js";
import { isPlaying } from "../play/state.js";
import { optionsError } from "../play/options.js";
import { staggerTogether } from "../play/sibling-index.js";
import { transition } from "../play/transition.js";
import { stopWaiting, waitForView } from "./in-view.js";
import { isLandedIn } from "./landing.js";
import { oncePerOptions } from "./once-per-options.js";
// src/runtime/reveals/reveal.ts
var withoutNegatives = (margin) => margin.replace(/-[\d.]+/g, "0");
/** Reveals any number of elements with one set of options, so that those arriving together stagger together. */
function createRevealer(options) {
	const { repeat, root, rootMargin = "0px" } = options;
	const watched = /* @__PURE__ */ new WeakSet();
	function wait(element) {
		exits?.unobserve(element);
		waitForView(element, options, show);
	}
	async function show(elements) {
		const free = elements.filter((element) => !isPlaying(element));
		await transition(free, "appear", {
			...options,
			prepare: staggerTogether
		});
		for (const element of elements) if (repeat && watched.has(element)) exits?.observe(element);
	}
	function onExit(entries) {
		for (const { target, isIntersecting } of entries) if (!isIntersecting && watched.has(target) && !isLandedIn(target)) wait(target);
	}
	const exitOptions = {
		root,
		rootMargin: withoutNegatives(rootMargin)
	};
	const exits = canAnimate() ? new IntersectionObserver(onExit, exitOptions) : void 0;
	return (element) => {
		wait(element);
		watched.add(element);
		return () => {
			watched.delete(element);
			stopWaiting(element);
			exits?.unobserve(element);
		};
	};
}
var revealerFor = /* @__PURE__ */ oncePerOptions(createRevealer);
var watch = /* @__PURE__ */ shared((element, options) => revealerFor(options)(element));
/** `reveal` without the checks of its arguments. */
function revealElements(elements, options) {
	const undos = elements.map((element) => watch(element, options));
	return () => undoAll(undos);
}
/** Hides the target until it is scrolled into view, then plays `xyz-appear`. Returns a function that undoes it. */
function reveal(target, options = {}) {
	const elements = toElements(target);
	const error = optionsError(options, [
		"repeat",
		"root",
		"rootMargin",
		"threshold"
	]);
	if (error) throw error;
	try {
		return revealElements(elements, options);
	} catch {
		throw badArgument("root, rootMargin or threshold", options, "values for an IntersectionObserver");
	}
}
export { reveal, revealElements };
