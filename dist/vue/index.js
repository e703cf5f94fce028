import { XyzTransition, XyzTransitionGroup } from "./components.js";
import { createDirective, vXyz, xyz } from "./directive.js";
import { ATTRIBUTE } from "./props.js";
import { XyzText } from "./text.js";
// src/vue/index.ts
/** Registers both transition components and `v-xyz`. `XyzText` is imported where it is used, so that others do not ship it. */
var plugin = { install(app, { attribute = "xyz" } = {}) {
	app.provide(ATTRIBUTE, attribute).component("XyzTransition", XyzTransition).component("XyzTransitionGroup", XyzTransitionGroup).directive("xyz", createDirective(attribute));
} };
export { XyzText, XyzTransition, XyzTransitionGroup, plugin as default, vXyz, xyz };
