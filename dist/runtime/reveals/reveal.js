import { badArgument } from "../dom/errors.js";
import { canAnimate } from "../dom/platform.js";
import { shared } from "../dom/shared.js";
import { toElements } from "../dom/target.js";
import { undoAll } from "../dom/undo.js";
import { isPlaying, stateOf } from "../play/state.js";
import { optionsError } from "../play/options.js";
import { staggerTogether } from "../play/sibling-index.js";
import { transition } from "../play/transition.js";
import { isInView, stopWaiting, waitForView } from "./in-view.js";
import { isLandedIn } from "./landing.js";
import { oncePerOptions } from "./once-per-options.js";
import { WHILE_SCROLLING } from "./pace.js";
import { canReach, scaleInsets } from "./reach.js";
import { withoutSidewaysScroll } from "./sideways.js";
// src/runtime/reveals/reveal.ts
/** With no margin, an exit would play out of sight. */
var MIRROR_MARGIN = "-15% 0px";
/** The line for leaving lies this share of the way in, so an element that rests on one line does not cross the other. */
var EXIT_SHARE = .75;
/** Reveals any number of elements with one set of options, so that those arriving together stagger together. */
function createRevealer(given) {
	const { repeat, mirror, root, threshold = 0, rootMargin = mirror ? MIRROR_MARGIN : "0px" } = given;
	const options = {
		...given,
		rootMargin
	};
	const playing = {
		...given,
		prepare: staggerTogether,
		pace: WHILE_SCROLLING
	};
	const watched = /* @__PURE__ */ new WeakSet();
	const exits = canAnimate() ? createExitObservers() : [];
	function createExitObservers() {
		const outOfSight = new IntersectionObserver((entries) => depart(entries.filter(({ isIntersecting }) => !isIntersecting)), {
			root,
			rootMargin: scaleInsets(rootMargin, 0)
		});
		if (!mirror) return repeat ? [outOfSight] : [];
		const share = Math.min(...[threshold].flat()) * EXIT_SHARE;
		return [new IntersectionObserver((entries) => depart(entries.filter((entry) => !isInView(entry, share) && canReach(entry.target, options))), {
			root,
			rootMargin: scaleInsets(rootMargin, EXIT_SHARE),
			threshold: [0, share]
		}), outOfSight];
	}
	function stopWatchingExit(element) {
		for (const observer of exits) observer.unobserve(element);
	}
	function wait(element) {
		stopWatchingExit(element);
		if (watched.has(element)) waitForView(element, options, show);
	}
	async function show(elements, attribute) {
		const free = elements.filter((element) => !isPlaying(element));
		await transition(free, "appear", {
			...playing,
			attribute
		});
		const stillWatched = elements.filter((element) => watched.has(element));
		for (const observer of exits) for (const element of stillWatched) observer.observe(element);
	}
	function depart(entries) {
		const gone = entries.map(({ target }) => target).filter((element) => watched.has(element) && !isLandedIn(element));
		if (!mirror) {
			gone.forEach(wait);
			return;
		}
		const resting = gone.filter((element) => stateOf(element) === "resting");
		if (resting.length === 0) return;
		resting.forEach(stopWatchingExit);
		const onFinish = (finished) => finished.forEach(wait);
		withoutSidewaysScroll(resting, () => transition(resting, "out", {
			...playing,
			onFinish
		}));
	}
	return (element) => {
		watched.add(element);
		wait(element);
		return () => {
			watched.delete(element);
			stopWaiting(element);
			stopWatchingExit(element);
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
		"mirror",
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
