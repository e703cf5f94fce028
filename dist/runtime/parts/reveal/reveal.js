import { isPlaying, stateOf, stopWaiting } from "../../core/state.js";
import { isStill, phraseAttributeOf } from "../../core/phrase.js";
import { optionsError } from "../../core/options.js";
import { parts } from "../../core/parts.js";
import { staggerTogether } from "../../core/sibling-index.js";
import { badArgument } from "../../dom/errors.js";
import { canAnimate } from "../../dom/platform.js";
import { isGiven } from "../../dom/values.js";
import { shared } from "../../dom/shared.js";
import { toElements } from "../../dom/target.js";
import { undoAll } from "../../dom/undo.js";
import { ONE_PIXEL, isInView, waitForView } from "./in-view.js";
import { isLandedIn } from "./landing.js";
import { oncePerOptions } from "./once-per-options.js";
import { playInView } from "./play.js";
import { canReach, scaleInsets, shareOf } from "./reach.js";
// src/runtime/parts/reveal/reveal.ts
/** With no margin, an exit would play out of sight. */
var MIRROR_MARGIN = "-15% 0px";
/**
* An element that cannot be scrolled past the middle is near the start or the end of the page. The reader often rests
* there, so `mirror` shows it whenever it is in sight.
*/
var PAST_THE_MIDDLE = {
	rootMargin: "-50% 0px",
	threshold: 1
};
/** The line for leaving lies this share of the way in, so an element that rests on one line does not cross the other. */
var EXIT_SHARE = .75;
/** Reveals any number of elements with one set of options, so that those arriving together stagger together. */
function createRevealer(given) {
	const { repeat, mirror, root, rootMargin = mirror ? MIRROR_MARGIN : "0px" } = given;
	const options = {
		...given,
		rootMargin
	};
	const goal = mirror && !given.rootMargin ? {
		root,
		...PAST_THE_MIDDLE
	} : options;
	const watched = /* @__PURE__ */ new WeakSet();
	const exits = [];
	/** `inset` is the share of the margin and of the threshold that counts. */
	function observeExits(inset, mayLeave) {
		const share = shareOf(options) * inset;
		const onChange = (entries) => depart(entries.flatMap((entry) => isInView(entry, share) ? [] : entry.target).filter(mayLeave));
		exits.push(new IntersectionObserver(onChange, {
			root,
			rootMargin: scaleInsets(rootMargin, inset),
			threshold: [ONE_PIXEL, share]
		}));
	}
	if (canAnimate() && mirror) observeExits(EXIT_SHARE, (element) => canReach(element, goal));
	if (canAnimate() && (mirror || repeat)) observeExits(0, () => true);
	function stopWatchingExit(element) {
		for (const observer of exits) observer.unobserve(element);
	}
	function wait(element) {
		stopWatchingExit(element);
		if (watched.has(element)) waitForView(element, options, show, goal);
	}
	const play = (elements, mode, attribute) => playInView(elements, mode, {
		...given,
		prepare: staggerTogether,
		onFinish: mode === "out" ? (finished) => finished.forEach(wait) : void 0
	}, isGiven(given.xyz) ? attribute : "");
	async function show(elements, attribute) {
		await play(elements.filter((element) => !isPlaying(element)), "appear", attribute);
		const stillWatched = elements.filter((element) => watched.has(element));
		for (const observer of exits) for (const element of stillWatched) observer.observe(element);
	}
	function depart(elements) {
		const gone = elements.filter((element) => watched.has(element) && !isLandedIn(element));
		if (!mirror) {
			gone.forEach(wait);
			return;
		}
		const resting = gone.filter((element) => stateOf(element) === "resting" && !isStill(element));
		if (resting.length === 0) return;
		resting.forEach(stopWatchingExit);
		parts.forEach((part) => part.onMeasure?.(resting));
		play(resting, "out", phraseAttributeOf(resting[0]));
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
/** `reveal` for one element, without the checks of its arguments. */
var revealElement = /* @__PURE__ */ shared((element, options) => revealerFor(options)(element));
/**
* Hides elements until they are scrolled into view, and then plays their entrance. Returns a function that stops it.
*
* @example
* const stop = reveal('.card', { xyz: 'fade down', repeat: true });
*/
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
		const undos = elements.map((element) => revealElement(element, options));
		return () => undoAll(undos);
	} catch {
		throw badArgument("root, rootMargin or threshold", options, "values for an IntersectionObserver");
	}
}
export { reveal, revealElement };
