Object.defineProperties(exports, {
	__esModule: { value: true },
	[Symbol.toStringTag]: { value: "Module" }
});
const require_added_engines = require("../runtime/entries/added-engines.js");
const require_components = require("./components.js");
const require_plugin = require("./plugin.js");
const require_text = require("./text.js");
const require_directive = require("./directive.js");
// src/vue/core.ts
/**
* Animates its child when the child is added, removed, or replaced by one with another `key`.
* The `appear-visible` prop needs `import 'xyz-motion/parts/reveal'`.
*
* @example
* <XyzTransition xyz="fade up"><p v-if="isOpen">Saved</p></XyzTransition>
*/
var XyzTransition = /* @__PURE__ */ require_components.createTransition(require_added_engines.ADDED_REVEAL);
/**
* Animates keyed children when they are added or removed.
* With `import 'xyz-motion/parts/lists'`, the others move smoothly to their new places.
*
* @example
* <XyzTransitionGroup tag="ul" xyz="fade left"><li v-for="task in tasks" :key="task.id">{{ task.title }}</li></XyzTransitionGroup>
*/
var XyzTransitionGroup = /* @__PURE__ */ require_components.createGroup(require_added_engines.ADDED_LISTS);
/**
* Renders text as words, letters or lines that animate one by one. It needs `import 'xyz-motion/parts/text'`.
*
* @example
* <XyzText tag="h1" by="letters" class="xyz-in" xyz="fade down stagger-0.5">Hello</XyzText>
*/
var XyzText = /* @__PURE__ */ require_text.createText(require_added_engines.addedText);
/**
* Registers `XyzTransition`, `XyzTransitionGroup` and `v-xyz` for the whole app.
*
* @example
* createApp(App).use(Xyz).mount('#app');
*/
var core_default = /* @__PURE__ */ require_plugin.createPlugin(XyzTransition, XyzTransitionGroup);
exports.XyzText = XyzText;
exports.XyzTransition = XyzTransition;
exports.XyzTransitionGroup = XyzTransitionGroup;
exports.default = core_default;
exports.vXyz = require_directive.vXyz;
exports.xyz = require_directive.xyz;
