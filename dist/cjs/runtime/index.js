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
var appear = /* @__PURE__ */ require_parts.withParts(require_parts_generated.CALL_PARTS, require_calls.appear);
var enter = /* @__PURE__ */ require_parts.withParts(require_parts_generated.CALL_PARTS, require_calls.enter);
var leave = /* @__PURE__ */ require_parts.withParts(require_parts_generated.CALL_PARTS, require_calls.leave);
var swap = /* @__PURE__ */ require_parts.withParts(require_parts_generated.SWAP_PARTS, require_swap.swap);
var toggle = /* @__PURE__ */ require_parts.withParts(require_parts_generated.CALL_PARTS, require_calls.toggle);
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
