import { ADDED_LISTS, ADDED_REVEAL, addedText } from "../runtime/entries/added-engines.js";
import { createGroup, createTransition } from "./components.js";
import { createPlugin } from "./plugin.js";
import { createText } from "./text.js";
import { vXyz, xyz } from "./directive.js";
// src/vue/core.ts
/**
* Animates its child when the child is added, removed, or replaced by one with another `key`.
* The `appear-visible` prop needs `import 'xyz-motion/parts/reveal'`.
*
* @example
* <XyzTransition xyz="fade up"><p v-if="isOpen">Saved</p></XyzTransition>
*/
var XyzTransition = /* @__PURE__ */ createTransition(ADDED_REVEAL);
/**
* Animates keyed children when they are added or removed.
* With `import 'xyz-motion/parts/lists'`, the others move smoothly to their new places.
*
* @example
* <XyzTransitionGroup tag="ul" xyz="fade left"><li v-for="task in tasks" :key="task.id">{{ task.title }}</li></XyzTransitionGroup>
*/
var XyzTransitionGroup = /* @__PURE__ */ createGroup(ADDED_LISTS);
/**
* Renders text as words, letters or lines that animate one by one. It needs `import 'xyz-motion/parts/text'`.
*
* @example
* <XyzText tag="h1" by="letters" class="xyz-in" xyz="fade down stagger-0.5">Hello</XyzText>
*/
var XyzText = /* @__PURE__ */ createText(addedText);
/**
* Registers `XyzTransition`, `XyzTransitionGroup` and `v-xyz` for the whole app.
*
* @example
* createApp(App).use(Xyz).mount('#app');
*/
var core_default = /* @__PURE__ */ createPlugin(XyzTransition, XyzTransitionGroup);
export { XyzText, XyzTransition, XyzTransitionGroup, core_default as default, vXyz, xyz };
