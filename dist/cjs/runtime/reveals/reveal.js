const require_errors = require("../dom/errors.js");
const require_platform = require("../dom/platform.js");
const require_shared = require("../dom/shared.js");
const require_target = require("../dom/target.js");
const require_undo = require("../dom/undo.js");
const require_state = require("../play/state.js");
const require_options = require("../play/options.js");
const require_sibling_index = require("../play/sibling-index.js");
const require_transition = require("../play/transition.js");
const require_in_view = require("./in-view.js");
const require_landing = require("./landing.js");
const require_once_per_options = require("./once-per-options.js");
const require_pace = require("./pace.js");
const require_reach = require("./reach.js");
const require_sideways = require("./sideways.js");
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
		prepare: require_sibling_index.staggerTogether,
		pace: require_pace.WHILE_SCROLLING
	};
	const watched = /* @__PURE__ */ new WeakSet();
	const exits = require_platform.canAnimate() ? createExitObservers() : [];
	function createExitObservers() {
		const outOfSight = new IntersectionObserver((entries) => depart(entries.filter(({ isIntersecting }) => !isIntersecting)), {
			root,
			rootMargin: require_reach.scaleInsets(rootMargin, 0)
		});
		if (!mirror) return repeat ? [outOfSight] : [];
		const share = Math.min(...[threshold].flat()) * EXIT_SHARE;
		return [new IntersectionObserver((entries) => depart(entries.filter((entry) => !require_in_view.isInView(entry, share) && require_reach.canReach(entry.target, options))), {
			root,
			rootMargin: require_reach.scaleInsets(rootMargin, EXIT_SHARE),
			threshold: [0, share]
		}), outOfSight];
	}
	function stopWatchingExit(element) {
		for (const observer of exits) observer.unobserve(element);
	}
	function wait(element) {
		stopWatchingExit(element);
		if (watched.has(element)) require_in_view.waitForView(element, options, show);
	}
	async function show(elements, attribute) {
		const free = elements.filter((element) => !require_state.isPlaying(element));
		await require_transition.transition(free, "appear", {
			...playing,
			attribute
		});
		const stillWatched = elements.filter((element) => watched.has(element));
		for (const observer of exits) for (const element of stillWatched) observer.observe(element);
	}
	function depart(entries) {
		const gone = entries.map(({ target }) => target).filter((element) => watched.has(element) && !require_landing.isLandedIn(element));
		if (!mirror) {
			gone.forEach(wait);
			return;
		}
		const resting = gone.filter((element) => require_state.stateOf(element) === "resting");
		if (resting.length === 0) return;
		resting.forEach(stopWatchingExit);
		const onFinish = (finished) => finished.forEach(wait);
		require_sideways.withoutSidewaysScroll(resting, () => require_transition.transition(resting, "out", {
			...playing,
			onFinish
		}));
	}
	return (element) => {
		watched.add(element);
		wait(element);
		return () => {
			watched.delete(element);
			require_in_view.stopWaiting(element);
			stopWatchingExit(element);
		};
	};
}
var revealerFor = /* @__PURE__ */ require_once_per_options.oncePerOptions(createRevealer);
var watch = /* @__PURE__ */ require_shared.shared((element, options) => revealerFor(options)(element));
/** `reveal` without the checks of its arguments. */
function revealElements(elements, options) {
	const undos = elements.map((element) => watch(element, options));
	return () => require_undo.undoAll(undos);
}
/** Hides the target until it is scrolled into view, then plays `xyz-appear`. Returns a function that undoes it. */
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
		return revealElements(elements, options);
	} catch {
		throw require_errors.badArgument("root, rootMargin or threshold", options, "values for an IntersectionObserver");
	}
}
exports.reveal = reveal;
exports.revealElements = revealElements;
