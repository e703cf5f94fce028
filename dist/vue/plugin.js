import { createDirective } from "./directive.js";
import { ATTRIBUTE } from "./props.js";
// src/vue/plugin.ts
/** `XyzText` is not registered. It is imported where it is used, so that other apps do not ship it. */
var createPlugin = (transition, group) => ({ install(app, { attribute = "xyz" } = {}) {
	app.provide(ATTRIBUTE, attribute).component("XyzTransition", transition).component("XyzTransitionGroup", group).directive("xyz", createDirective(attribute));
} });
export { createPlugin };
