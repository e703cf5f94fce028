const require_margins = require("../../dom/margins.js");
const require_style = require("../../dom/style.js");
const require_animations = require("../../core/animations.js");
// src/runtime/parts/expand/fit.ts
/** The elements that a transition is expanding or collapsing now. */
var expandingNow = /* @__PURE__ */ new Set();
/** A `gap` comes and goes with the element, so a negative margin cancels it while the element is closed. */
function cancelGap(element, axis, expanding) {
	const parent = element.parentElement;
	let previous = require_margins.neighbourOf(element, "top");
	while (expanding.has(previous)) previous = require_margins.neighbourOf(previous, "top");
	const gap = require_style.lengthIn(parent, axis === "height" ? "row-gap" : "column-gap");
	const margin = `margin${axis === "height" ? "Block" : "Inline"}${previous ? "End" : "Start"}`;
	const isSteady = (sibling) => !expanding.has(sibling) && require_margins.isInFlow(sibling);
	return {
		target: previous ?? [...parent.children].find(isSteady),
		frames: {
			[margin]: [`${-gap}px`, "0px"],
			composite: "add"
		}
	};
}
/** Margins collapse through the place of a hidden element, and out of an open one, but through neither in between. */
function followMargins(element, expanding) {
	const inner = require_margins.collapsed(require_margins.escapingFrom(element, "top"), "top");
	let closed = -inner;
	if (!expanding.has(require_margins.neighbourOf(element, "top"))) {
		let last = element;
		while (expanding.has(require_margins.neighbourOf(last, "bottom"))) last = require_margins.neighbourOf(last, "bottom");
		const above = require_margins.marginBeside(element, "top");
		const below = require_margins.marginBeside(last, "bottom");
		closed = Math.max(above, below) - Math.max(above, inner) - below;
	}
	const overflow = inner > 0 ? "clip" : "hidden";
	return {
		target: element,
		frames: {
			marginBottom: [`${closed}px`, `${require_margins.marginOf(element, "bottom")}px`],
			overflow: [overflow, overflow]
		}
	};
}
/** Reads an element at rest. */
function measure(element, axis, expanding) {
	const size = !CSS.supports("interpolate-size:allow-keywords") || require_margins.escapingFrom(element, "bottom").length > 0 ? require_style.styleOf(element)[axis] : void 0;
	if (!element.parentElement || !require_margins.isInFlow(element)) return { size };
	if (/flex|grid/.test(require_style.styleOf(element.parentElement).display)) return {
		size,
		...cancelGap(element, axis, expanding)
	};
	return {
		size,
		...axis === "height" && followMargins(element, expanding)
	};
}
/** Gives each expansion among the animations a measured end where it needs one, and a companion that keeps its time. */
function fitExpansions({ movers }, animations) {
	const expansions = animations.filter(require_animations.axisOf).map((animation) => ({
		animation,
		element: animation.effect.target,
		timing: animation.effect.getTiming()
	}));
	const expanding = new Set(expansions.map(({ element }) => element));
	for (const { animation } of expansions) animation.effect.updateTiming({
		delay: 1e9,
		fill: "none"
	});
	const fits = expansions.map(({ animation, element }) => ({
		...measure(element, require_animations.axisOf(animation), expanding),
		easing: require_style.styleOf(element).animationTimingFunction
	}));
	expansions.forEach(({ animation, element, timing }, index) => {
		const { size, target, frames, easing } = fits[index];
		const undos = movers.get(element);
		animation.effect.updateTiming({
			delay: timing.delay,
			fill: timing.fill
		});
		expandingNow.add(element);
		undos.push(() => expandingNow.delete(element));
		if (size) undos.push(require_style.overrideStyle(element, `${require_animations.axisOf(animation)}:${size}`));
		if (!target) return;
		const companion = target.animate({
			...frames,
			easing
		}, timing);
		companion.currentTime = animation.currentTime;
		undos.push(() => companion.cancel());
	});
}
exports.expandingNow = expandingNow;
exports.fitExpansions = fitExpansions;
