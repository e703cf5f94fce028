import { XyzTransition, XyzTransitionGroup } from "./components.js";
import { createDirective, vXyz, xyz } from "./directive.js";
import { ATTRIBUTE } from "./props.js";
// src/vue/index.ts
/** Registers both components and `v-xyz`. */
var plugin = { install(app, { attribute = "xyz" } = {}) {
	app.provide(ATTRIBUTE, attribute).component("XyzTransition", XyzTransition).component("XyzTransitionGroup", XyzTransitionGroup).directive("xyz", createDirective(attribute));
} };
export { XyzTransition, XyzTransitionGroup, plugin as default, vXyz, xyz };
