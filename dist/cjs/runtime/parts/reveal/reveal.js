const require_state = require("../../core/state.js");
const require_phrase = require("../../core/phrase.js");
const require_options = require("../../core/options.js");
const require_parts = require("../../core/parts.js");
const require_sibling_index = require("../../core/sibling-index.js");
const require_errors = require("../../dom/errors.js");
const require_platform = require("../../dom/platform.js");
const require_values = require("../../dom/values.js");
const require_shared = require("../../dom/shared.js");
const require_target = require("../../dom/target.js");
const require_undo = require("../../dom/undo.js");
const require_in_view = require("./in-view.js");
const require_landing = require("./landing.js");
const require_once_per_options = require("./once-per-options.js");
const require_play = require("./play.js");
const require_reach = require("./reach.js");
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
		const share = require_reach.shareOf(options) * inset;
		const onChange = (entries) => depart(entries.flatMap((entry) => require_in_view.isInView(entry, share) ? [] : entry.target).filter(mayLeave));
		exits.push(new IntersectionObserver(onChange, {
			root,
			rootMargin: require_reach.scaleInsets(rootMargin, inset),
			threshold: [require_in_view.ONE_PIXEL, share]
		}));
	}
	if (require_platform.canAnimate() && mirror) observeExits(EXIT_SHARE, (element) => require_reach.canReach(element, goal));
	if (require_platform.canAnimate() && (mirror || repeat)) observeExits(0, () => true);
	function stopWatchingExit(element) {
		for (const observer of exits) observer.unobserve(element);
	}
	function wait(element) {
		stopWatchingExit(element);
		if (watched.has(element)) require_in_view.waitForView(element, options, show, goal);
	}
	const play = (elements, mode, attribute) => require_play.playInView(elements, mode, {
		...given,
		prepare: require_sibling_index.staggerTogether,
		onFinish: mode === "out" ? (finished) => finished.forEach(wait) : void 0
	}, require_values.isGiven(given.xyz) ? attribute : "");
	async function show(elements, attribute) {
		await play(elements.filter((element) => !require_state.isPlaying(element)), "appear", attribute);
		const stillWatched = elements.filter((element) => watched.has(element));
		for (const observer of exits) for (const element of stillWatched) observer.observe(element);
	}
	function depart(elements) {
		const gone = elements.filter((element) => watched.has(element) && !require_landing.isLandedIn(element));
		if (!mirror) {
			gone.forEach(wait);
			return;
		}
		const resting = gone.filter((element) => require_state.stateOf(element) === "resting" && !require_phrase.isStill(element));
		if (resting.length === 0) return;
		resting.forEach(stopWatchingExit);
		require_parts.parts.forEach((part) => part.onMeasure?.(resting));
		play(resting, "out", require_phrase.phraseAttributeOf(resting[0]));
	}
	return (element) => {
		watched.add(element);
		wait(element);
		return () => {
			watched.delete(element);
			require_state.stopWaiting(element);
			stopWatchingExit(element);
		};
	};
}
var revealerFor = /* @__PURE__ */ require_once_per_options.oncePerOptions(createRevealer);
/** `reveal` for one element, without the checks of its arguments. */
var revealElement = /* @__PURE__ */ require_shared.shared((element, options) => revealerFor(options)(element));
/**
* Hides elements until they are scrolled into view, and then plays their entrance. Returns a function that stops it.
*
* @example
* const stop = reveal('.card', { xyz: 'fade down', repeat: true });
*/
function reveal(target, options = {}) {
	const elements = require_target.toElements(target);
	const error = require_options.optionsError(options, [
		"repeat",
		"mirror",
		"root",
		"rootMargin",
		"threshold"
	]);
	if (error) throw error;
	try {
		const undos = elements.map((element) => revealElement(element, options));
		return () => require_undo.undoAll(undos);
	} catch {
		throw require_errors.badArgument("root, rootMargin or threshold", options, "values for an IntersectionObserver");
	}
}
exports.reveal = reveal;
exports.revealElement = revealElement;
