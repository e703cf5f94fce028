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
var appear = /* @__PURE__ */ require_parts.withParts(REPORTER, require_calls.appear);
var enter = /* @__PURE__ */ require_parts.withParts(REPORTER, require_calls.enter);
var leave = /* @__PURE__ */ require_parts.withParts(REPORTER, require_calls.leave);
var swap = /* @__PURE__ */ require_parts.withParts(REPORTER, require_swap.swap);
var toggle = /* @__PURE__ */ require_parts.withParts(REPORTER, require_calls.toggle);
var init = /* @__PURE__ */ require_parts.withParts(/* @__PURE__ */ REPORTER.concat(require_toggle_button.toggleButtons, require_saved_pages.savedPages, /* @__PURE__ */ require_missing.lookoutsFor(require_names_generated.PART_ATTRIBUTES)), require_init.init);
exports.appear = appear;
exports.enter = enter;
exports.init = init;
exports.leave = leave;
exports.spring = require_spring.spring;
exports.swap = swap;
exports.toggle = toggle;
exports.xyz = require_xyz.xyz;
