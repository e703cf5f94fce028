Object.defineProperties(exports, {
	__esModule: { value: true },
	[Symbol.toStringTag]: { value: "Module" }
});
const require_own_engines = require("../runtime/entries/own-engines.js");
const require_components = require("./components.js");
const require_plugin = require("./plugin.js");
const require_text = require("./text.js");
const require_directive = require("./directive.js");
// src/vue/index.ts
/**
* Animates its child when the child is added, removed, or replaced by one with another `key`.
*
* @example
* <XyzTransition xyz="fade up"><p v-if="isOpen">Saved</p></XyzTransition>
*/
var XyzTransition = /* @__PURE__ */ require_components.createTransition(require_own_engines.WITH_REVEAL);
/**
* Animates keyed children when they are added or removed, and moves the others smoothly to their new places.
*
* @example
* <XyzTransitionGroup tag="ul" xyz="fade left"><li v-for="task in tasks" :key="task.id">{{ task.title }}</li></XyzTransitionGroup>
*/
var XyzTransitionGroup = /* @__PURE__ */ require_components.createGroup(require_own_engines.WITH_LISTS);
/**
* Renders text as words, letters or lines that animate one by one, also on the server.
*
* @example
* <XyzText tag="h1" by="letters" class="xyz-in" xyz="fade down stagger-0.5">Hello</XyzText>
*/
var XyzText = /* @__PURE__ */ require_text.createText(require_own_engines.ownText);
/**
* Registers `XyzTransition`, `XyzTransitionGroup` and `v-xyz` for the whole app.
*
* @example
* createApp(App).use(Xyz).mount('#app');
*/
var vue_default = /* @__PURE__ */ require_plugin.createPlugin(XyzTransition, XyzTransitionGroup);
exports.XyzText = XyzText;
exports.XyzTransition = XyzTransition;
exports.XyzTransitionGroup = XyzTransitionGroup;
exports.default = vue_default;
exports.vXyz = require_directive.vXyz;
exports.xyz = require_directive.xyz;
