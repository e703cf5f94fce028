Object.defineProperties(exports, {
	__esModule: { value: true },
	[Symbol.toStringTag]: { value: "Module" }
});
const require_components = require("./components.js");
const require_directive = require("./directive.js");
const require_props = require("./props.js");
// src/vue/index.ts
/** Registers both components and `v-xyz`. */
var plugin = { install(app, { attribute = "xyz" } = {}) {
	app.provide(require_props.ATTRIBUTE, attribute).component("XyzTransition", require_components.XyzTransition).component("XyzTransitionGroup", require_components.XyzTransitionGroup).directive("xyz", require_directive.createDirective(attribute));
} };
exports.XyzTransition = require_components.XyzTransition;
exports.XyzTransitionGroup = require_components.XyzTransitionGroup;
exports.default = plugin;
exports.vXyz = require_directive.vXyz;
exports.xyz = require_directive.xyz;
