Object.defineProperties(exports, {
	__esModule: { value: true },
	[Symbol.toStringTag]: { value: "Module" }
});
const require_parts = require("../core/parts.js");
const require_calls = require("../core/calls.js");
const require_init = require("../core/init.js");
const require_saved_pages = require("../core/saved-pages.js");
const require_swap = require("../core/swap.js");
const require_toggle_button = require("../core/toggle-button.js");
const require_spring = require("../values/spring.js");
const require_xyz = require("../values/xyz.js");
const require_missing = require("./missing.js");
const require_names_generated = require("./names.generated.js");
// src/runtime/entries/core.ts
var REPORTER = [require_missing.importReporter];
/**
* Shows an element like `enter`, but in the mode `appear`, which is for the first time that it is shown.
*
* @example
* await appear('.card', { xyz: 'fade down stagger' });
*/
var appear = /* @__PURE__ */ require_parts.withParts(REPORTER, require_calls.appear);
/**
* Shows an element and plays its entrance. The promise resolves to `true` at the end, or to `false` if a later call
* interrupts it.
*
* @example
* await enter('#menu');
*/
var enter = /* @__PURE__ */ require_parts.withParts(REPORTER, require_calls.enter);
/**
* Plays the exit of an element and then hides it. The promise resolves to `true` at the end, or to `false` if a later
* call interrupts it.
*
* @example
* await leave('#toast', { remove: true });
*/
var leave = /* @__PURE__ */ require_parts.withParts(REPORTER, require_calls.leave);
/**
* Hides one element and shows another. The promise resolves to `true` at the end, or to `false` if a later call
* interrupts it.
*
* @example
* await swap('#login', '#welcome', { mode: 'out-in' });
*/
var swap = /* @__PURE__ */ require_parts.withParts(REPORTER, require_swap.swap);
/**
* Shows an element that is hidden or leaving, and hides any other. Pass `true` to always show, or `false` to always
* hide.
*
* @example
* button.onclick = () => toggle('#menu');
*/
var toggle = /* @__PURE__ */ require_parts.withParts(REPORTER, require_calls.toggle);
/**
* Makes the `data-xyz-*` attributes work, also on elements that are added later. Returns a function that stops it. An
* attribute such as `data-xyz-reveal` also needs its part imported.
*
* @example
* const stop = init();
*/
var init = /* @__PURE__ */ require_parts.withParts(/* @__PURE__ */ REPORTER.concat(require_toggle_button.toggleButtons, require_saved_pages.savedPages, /* @__PURE__ */ require_missing.lookoutsFor(require_names_generated.PART_ATTRIBUTES)), require_init.init);
exports.appear = appear;
exports.enter = enter;
exports.init = init;
exports.leave = leave;
exports.spring = require_spring.spring;
exports.swap = swap;
exports.toggle = toggle;
exports.xyz = require_xyz.xyz;
