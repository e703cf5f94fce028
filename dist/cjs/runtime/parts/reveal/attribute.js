const require_errors = require("../../dom/errors.js");
const require_reveal = require("./reveal.js");
// src/runtime/parts/reveal/attribute.ts
var MARGIN = "data-xyz-reveal-margin";
var THRESHOLD = "data-xyz-reveal-threshold";
/** An observer takes no length without a unit, not even 0. */
var withUnits = (margin) => margin.replace(/[\d.]+(?=\s|$)/g, "$&px");
/** A setting from the element or an ancestor. A wrong one is reported and left out, so the element still arrives. */
function settingOf(element, name, valid, expected) {
	const value = element.closest(`[${name}]`)?.getAttribute(name)?.trim();
	if (value === void 0 || valid.test(value)) return value;
	require_errors.report(require_errors.badArgument(name, value, expected));
}
function wireReveal(element, value) {
	const margin = settingOf(element, MARGIN, /^(-?(\d*\.)?\d+(px|%)?(\s+|$)){1,4}$/, "one to four lengths in px or %");
	const threshold = settingOf(element, THRESHOLD, /^(0|1(\.0+)?|0?\.\d+)$/, "a number from 0 to 1");
	return require_reveal.revealElement(element, {
		repeat: value.includes("repeat"),
		mirror: value.includes("mirror"),
		rootMargin: margin && withUnits(margin),
		threshold: Number(threshold ?? 0)
	});
}
exports.wireReveal = wireReveal;
