import { badArgument, optionsError, toElements } from "./arguments.js";
import { isLandedIn, oncePerOptions, stopWaiting, waitForView } from "./in-view.js";
import { shared } from "./shared.js";
import { staggerTogether } from "./sibling-index.js";
import { playing, transition } from "./transition.js";
import { undoAll } from "./undo.js";
// src/runtime/reveal.ts
/** Reveals any number of elements with one set of options, so that those arriving together stagger together. */
function createRevealer(options) {
	const { repeat, root, rootMargin = "0px" } = options;
	const watched = /* @__PURE__ */ new WeakSet();
	const wait = (element) => {
		exits.unobserve(element);
		waitForView(element, options, show);
	};
	const show = (elements) => void transition(elements.filter((element) => !playing.has(element)), "appear", options, void 0, staggerTogether).then(() => {
		for (const element of elements) if (repeat && watched.has(element)) exits.observe(element);
	});
	const exits = new IntersectionObserver((entries) => {
		for (const { target, isIntersecting } of entries) if (!isIntersecting && watched.has(target) && !isLandedIn(target)) wait(target);
	}, {
		root,
		rootMargin: rootMargin.replace(/-[\d.]+/g, "0")
	});
	return (element) => {
		wait(element);
		watched.add(element);
		return () => {
			watched.delete(element);
			stopWaiting(element);
			exits.unobserve(element);
		};
	};
}
var watch = /* @__PURE__ */ shared((element, options) => oncePerOptions("revealer", options, () => createRevealer(options))(element));
/** `reveal` without the checks of its arguments. */
function revealElements(elements, options) {
	const undos = elements.map((element) => watch(element, options));
	return () => undoAll(undos);
}
/** Hides the target until it is scrolled into view, then plays `xyz-appear`. Returns a function that undoes it. */
function reveal(target, options = {}) {
	const elements = toElements(target);
	const error = optionsError(options, /^(repeat|root|rootMargin|threshold)$/);
	if (error) throw error;
	try {
		return revealElements(elements, options);
	} catch {
		throw badArgument("root, rootMargin or threshold", "values for an IntersectionObserver");
	}
}
export { reveal, revealElements };
