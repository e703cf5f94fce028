Object.defineProperties(exports, {
	__esModule: { value: true },
	[Symbol.toStringTag]: { value: "Module" }
});
const require_components = require("./components.js");
const require_directive = require("./directive.js");
const require_props = require("./props.js");
const require_text = require("./text.js");
// src/vue/index.ts
/** Registers both transition components and `v-xyz`. `XyzText` is imported where it is used, so that others do not ship it. */
var plugin = { install(app, { attribute = "xyz" } = {}) {
	app.provide(require_props.ATTRIBUTE, attribute).component("XyzTransition", require_components.XyzTransition).component("XyzTransitionGroup", require_components.XyzTransitionGroup).directive("xyz", require_directive.createDirective(attribute));
} };
exports.XyzText = require_text.XyzText;
exports.XyzTransition = require_components.XyzTransition;
exports.XyzTransitionGroup = require_components.XyzTransitionGroup;
exports.default = plugin;
exports.vXyz = require_directive.vXyz;
exports.xyz = require_directive.xyz;
