Object.defineProperties(exports, {
	__esModule: { value: true },
	[Symbol.toStringTag]: { value: "Module" }
});
const require_parts = require("./core/parts.js");
const require_calls = require("./core/calls.js");
const require_init = require("./core/init.js");
const require_saved_pages = require("./core/saved-pages.js");
const require_swap = require("./core/swap.js");
const require_toggle_button = require("./core/toggle-button.js");
const require_split = require("./parts/text/split.js");
const require_sequence = require("./parts/sequence/sequence.js");
const require_parts_generated = require("./entries/parts.generated.js");
const require_spring = require("./values/spring.js");
const require_xyz = require("./values/xyz.js");
const require_calls_generated = require("./entries/calls.generated.js");
// src/runtime/index.ts
/**
* Shows an element like `enter`, but in the mode `appear`, which is for the first time that it is shown.
*
* @example
* await appear('.card', { xyz: 'fade down stagger' });
*/
var appear = /* @__PURE__ */ require_parts.withParts(require_parts_generated.CALL_PARTS, require_calls.appear);
/**
* Shows an element and plays its entrance. The promise resolves to `true` at the end, or to `false` if a later call
* interrupts it.
*
* @example
* await enter('#menu');
*/
var enter = /* @__PURE__ */ require_parts.withParts(require_parts_generated.CALL_PARTS, require_calls.enter);
/**
* Plays the exit of an element and then hides it. The promise resolves to `true` at the end, or to `false` if a later
* call interrupts it.
*
* @example
* await leave('#toast', { remove: true });
*/
var leave = /* @__PURE__ */ require_parts.withParts(require_parts_generated.CALL_PARTS, require_calls.leave);
/**
* Hides one element and shows another. The promise resolves to `true` at the end, or to `false` if a later call
* interrupts it.
*
* @example
* await swap('#login', '#welcome', { mode: 'out-in' });
*/
var swap = /* @__PURE__ */ require_parts.withParts(require_parts_generated.SWAP_PARTS, require_swap.swap);
/**
* Shows an element that is hidden or leaving, and hides any other. Pass `true` to always show, or `false` to always
* hide.
*
* @example
* button.onclick = () => toggle('#menu');
*/
var toggle = /* @__PURE__ */ require_parts.withParts(require_parts_generated.CALL_PARTS, require_calls.toggle);
/**
* Makes the `data-xyz-*` attributes work, also on elements that are added later. Returns a function that stops it.
*
* @example
* const stop = init();
*/
var init = /* @__PURE__ */ require_parts.withParts(/* @__PURE__ */ require_parts_generated.ALL_PARTS.concat(require_toggle_button.toggleButtons, require_saved_pages.savedPages), require_init.init);
exports.appear = appear;
exports.enter = enter;
exports.group = require_calls_generated.group;
exports.init = init;
exports.leave = leave;
exports.play = require_calls_generated.play;
exports.reveal = require_calls_generated.reveal;
exports.sequence = require_sequence.sequence;
exports.split = require_split.split;
exports.spring = require_spring.spring;
exports.swap = swap;
exports.toggle = toggle;
exports.xyz = require_xyz.xyz;
