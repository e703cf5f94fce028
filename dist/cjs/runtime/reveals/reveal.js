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
// src/runtime/reveals/reveal.ts
var withoutNegatives = (margin) => margin.replace(/-[\d.]+/g, "0");
/** Reveals any number of elements with one set of options, so that those arriving together stagger together. */
function createRevealer(options) {
	const { repeat, root, rootMargin = "0px" } = options;
	const watched = /* @__PURE__ */ new WeakSet();
	function wait(element) {
		exits?.unobserve(element);
		require_in_view.waitForView(element, options, show);
	}
	async function show(elements) {
		const free = elements.filter((element) => !require_state.isPlaying(element));
		await require_transition.transition(free, "appear", {
			...options,
			prepare: require_sibling_index.staggerTogether
		});
		for (const element of elements) if (repeat && watched.has(element)) exits?.observe(element);
	}
	function onExit(entries) {
		for (const { target, isIntersecting } of entries) if (!isIntersecting && watched.has(target) && !require_landing.isLandedIn(target)) wait(target);
	}
	const exitOptions = {
		root,
		rootMargin: withoutNegatives(rootMargin)
	};
	const exits = require_platform.canAnimate() ? new IntersectionObserver(onExit, exitOptions) : void 0;
	return (element) => {
		wait(element);
		watched.add(element);
		return () => {
			watched.delete(element);
			require_in_view.stopWaiting(element);
			exits?.unobserve(element);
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
