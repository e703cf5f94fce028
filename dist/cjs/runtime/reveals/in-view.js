const require_after_layout = require("../dom/after-layout.js");
const require_platform = require("../dom/platform.js");
const require_values = require("../dom/values.js");
const require_listen = require("../dom/listen.js");
const require_shared = require("../dom/shared.js");
const require_undo = require("../dom/undo.js");
const require_state = require("../play/state.js");
const require_phrase = require("../play/phrase.js");
const require_landing = require("./landing.js");
const require_once_per_options = require("./once-per-options.js");
const require_reach = require("./reach.js");
const require_sideways = require("./sideways.js");
// src/runtime/reveals/in-view.ts
/** The stylesheet makes an element with this attribute transparent. */
var WAITING = "data-xyz-waiting";
/** An observer may report a share that is a rounding error below the threshold that it has just crossed. */
var NEARLY = .99;
var stopWaiting = (element) => require_state.lifeOf(element).waiting?.stop();
/** Takes the attribute off all that waits, which goes on waiting. */
function unmarkWaiting(root) {
	const marked = [...root.querySelectorAll(`[${WAITING}]`)];
	for (const element of marked) element.removeAttribute(WAITING);
	return () => {
		for (const element of marked) if (require_state.lifeOf(element).waiting) element.setAttribute(WAITING, "");
	};
}
var nextFrame = () => new Promise(requestAnimationFrame);
/** Elements that share a callback are handed to it together. */
function show(elements, attribute) {
	const batches = require_values.groupBy(new Set(elements), (element) => require_state.lifeOf(element).waiting?.show);
	elements.forEach(stopWaiting);
	return Promise.all([...batches].map(([show, batch]) => show?.(batch, attribute)));
}
/** Reads now, and writes at `moment`, if one is given. */
function arrive(elements, moment) {
	if (elements.length === 0) return;
	const attribute = require_phrase.phraseAttributeOf(elements[0]);
	const holdAnchors = require_landing.noteAnchors(elements);
	require_sideways.withoutSidewaysScroll(elements, async (clipIfNeeded) => {
		if (moment) await moment;
		const playing = show(elements, attribute);
		holdAnchors();
		clipIfNeeded();
		return playing;
	});
}
var stranded = [];
/** Those that are found in one go then stagger together. */
function arriveSoon(element) {
	stranded.push(element);
	queueMicrotask(() => arrive(stranded.splice(0), nextFrame()));
}
var followHash = /* @__PURE__ */ require_shared.shared(() => require_listen.listen(window, "hashchange", () => arrive([...document.querySelectorAll(`[${WAITING}]`)].filter(require_landing.isLandedIn))));
function isInView(entry, share) {
	const { boundingClientRect: box, rootBounds: view } = entry;
	const isTooLarge = !view || view.height < box.height * share || view.width < box.width * share;
	return entry.isIntersecting && (isTooLarge || entry.intersectionRatio >= share * NEARLY);
}
var observerFor = /* @__PURE__ */ require_once_per_options.oncePerOptions(({ threshold = 0, ...options }) => {
	const share = Math.min(...[threshold].flat());
	const onChange = (entries) => {
		const elements = entries.filter((entry) => isInView(entry, share) || require_landing.isLandedIn(entry.target)).map(({ target }) => target);
		if (elements.length > 0) require_after_layout.afterLayout(() => arrive(elements, nextFrame()));
	};
	return new IntersectionObserver(onChange, {
		...options,
		threshold: [0, share]
	});
});
/** Hides an element until it is in view, or focus or a hash lands in it. `stopWaiting` shows it without `show`. */
function waitForView(element, options, show) {
	if (!require_platform.canAnimate()) {
		show([element]);
		return;
	}
	const observer = observerFor(options);
	const life = require_state.lifeOf(element);
	stopWaiting(element);
	const undos = [require_listen.listen(element, "focusin", () => arrive([element])), followHash(window)];
	if (options.rootMargin?.includes("-")) undos.push(require_reach.watchReach(element, options, () => arriveSoon(element)));
	element.setAttribute(WAITING, "");
	observer.observe(element);
	life.waiting = {
		show,
		stop() {
			life.waiting = void 0;
			observer.unobserve(element);
			element.removeAttribute(WAITING);
			require_undo.undoAll(undos);
		}
	};
}
exports.isInView = isInView;
exports.stopWaiting = stopWaiting;
exports.unmarkWaiting = unmarkWaiting;
exports.waitForView = waitForView;
