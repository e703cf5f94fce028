const require_platform = require("../runtime/dom/platform.js");
const require_errors = require("../runtime/dom/errors.js");
const require_parts = require("../runtime/core/parts.js");
const require_animations = require("../runtime/core/animations.js");
const require_options = require("../runtime/core/options.js");
const require_visibility = require("../runtime/core/visibility.js");
const require_state = require("../runtime/core/state.js");
const require_transition = require("../runtime/core/transition.js");
const require_parts_generated = require("../runtime/entries/parts.generated.js");
// src/svelte/transition.ts
/** The groups that have not started yet, and so can still be joined. */
var forming = /* @__PURE__ */ new Map();
/** Svelte removes a node a frame or so after our exit has ended, and it must not show again in between. */
var awaitingRemoval = /* @__PURE__ */ new WeakSet();
var keyOf = ({ direction, options }) => direction + JSON.stringify(options);
function join(alone) {
	const group = forming.get(keyOf(alone)) ?? {
		...alone,
		nodes: []
	};
	group.nodes.push(...alone.nodes);
	forming.set(keyOf(group), group);
	return group;
}
/** An SVG element has no `inert`, so Svelte's setting it could not be observed. */
function reflectInert(node) {
	if ("inert" in Object.getPrototypeOf(node)) return;
	node.toggleAttribute("inert", Boolean(node.inert));
	Object.defineProperty(node, "inert", {
		configurable: true,
		get: () => node.hasAttribute("inert"),
		set: (value) => node.toggleAttribute("inert", Boolean(value))
	});
}
/** Svelte calls off an `out:` transition without telling it, but it does clear `inert`. */
function watchForReturn({ nodes, options }) {
	const isBack = (node) => !node.inert && (awaitingRemoval.has(node) || require_state.stateOf(node) === "leaving");
	const observer = new MutationObserver((records) => {
		const back = records.map(({ target }) => target).filter(isBack);
		if (back.length > 0) start({
			nodes: back,
			direction: "in",
			options
		});
	});
	for (const node of nodes) {
		reflectInert(node);
		observer.observe(node, { attributeFilter: ["inert"] });
	}
}
function hideUntilRemoved(nodes) {
	require_visibility.hide(nodes);
	for (const node of nodes) awaitingRemoval.add(node);
}
/** Starts a group unless it has started. Returns how long it takes, which Svelte must know in advance. */
function start(group) {
	if (group.duration !== void 0) return group.duration;
	const { nodes, direction, options } = group;
	forming.delete(keyOf(group));
	for (const node of nodes) if (awaitingRemoval.delete(node)) require_visibility.show(node);
	if (direction === "out") watchForReturn(group);
	let movers = /* @__PURE__ */ new Map();
	require_transition.transition(nodes, direction, {
		...options,
		onFinish: direction === "out" ? hideUntilRemoved : void 0,
		prepare(batch) {
			movers = batch.movers;
		}
	});
	const length = require_platform.canAnimate() ? require_animations.remainingOf(require_animations.animationsOf(movers, `xyz-${direction}-keyframes`)) : 0;
	const fixed = require_options.durationFor(options, direction);
	group.duration = length > 0 && typeof fixed === "number" ? fixed : length;
	return group.duration;
}
function checkVersion() {
	const versions = [...window.__svelte?.v ?? []];
	if (versions.length === 0 || versions.some((version) => Number(version) >= 5)) return;
	throw new Error(`xyz: this transition needs Svelte 5 or later, not ${versions.join()}. Upgrade Svelte, or use enter() and leave().`);
}
function checkedOptions(phrase) {
	const options = typeof phrase === "string" ? { xyz: phrase } : phrase;
	const error = require_options.optionsError(options);
	if (error) require_errors.report(error);
	return error ? {} : options;
}
/**
* A Svelte transition that plays the words in the element's `xyz` attribute, or the words that you pass.
*
* @example
* {#if isOpen}<p transition:xyz xyz="fade up">Saved</p>{/if}
*/
function xyz(node, phrase = {}, { direction = "both" } = {}) {
	checkVersion();
	require_parts_generated.TRANSITION_PARTS.forEach(require_parts.addPart);
	const alone = {
		nodes: [node],
		options: checkedOptions(phrase)
	};
	const heading = node.inert ? "out" : "in";
	const expected = direction === "both" ? heading : direction;
	const group = join({
		...alone,
		direction: expected
	});
	let isFirstRun = true;
	return (run = { direction: expected }) => {
		const duration = start(group);
		const isReversal = !isFirstRun || run.direction !== expected;
		isFirstRun = false;
		return {
			duration: isReversal ? start({
				...alone,
				direction: run.direction
			}) : duration,
			easing: () => 1
		};
	};
}
exports.xyz = xyz;
