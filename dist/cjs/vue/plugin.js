const require_directive = require("./directive.js");
const require_props = require("./props.js");
// src/vue/plugin.ts
/** `XyzText` is not registered. It is imported where it is used, so that other apps do not ship it. */
var createPlugin = (transition, group) => ({ install(app, { attribute = "xyz" } = {}) {
	app.provide(require_props.ATTRIBUTE, attribute).component("XyzTransition", transition).component("XyzTransitionGroup", group).directive("xyz", require_directive.createDirective(attribute));
} });
exports.createPlugin = createPlugin;
