import { ADDED_LISTS, ADDED_REVEAL, addedText } from '../runtime/entries/added-engines.js';
import { createGroup, createTransition } from './components.js';
import { createPlugin } from './plugin.js';
import { createText } from './text.js';

export type { XyzValue } from '../runtime/values/index.js';
export { vXyz, xyz } from './directive.js';
export type { XyzPluginOptions } from './plugin.js';

/**
 * Animates its child when the child is added, removed, or replaced by one with another `key`.
 * The `appear-visible` prop needs `import 'xyz-motion/parts/reveal'`.
 *
 * @example
 * <XyzTransition xyz="fade up"><p v-if="isOpen">Saved</p></XyzTransition>
 */
export const XyzTransition = /* @__PURE__ */ createTransition(ADDED_REVEAL);

/**
 * Animates keyed children when they are added or removed.
 * With `import 'xyz-motion/parts/lists'`, the others move smoothly to their new places.
 *
 * @example
 * <XyzTransitionGroup tag="ul" xyz="fade left"><li v-for="task in tasks" :key="task.id">{{ task.title }}</li></XyzTransitionGroup>
 */
export const XyzTransitionGroup = /* @__PURE__ */ createGroup(ADDED_LISTS);

/**
 * Renders text as words, letters or lines that animate one by one. It needs `import 'xyz-motion/parts/text'`.
 *
 * @example
 * <XyzText tag="h1" by="letters" class="xyz-in" xyz="fade down stagger-0.5">Hello</XyzText>
 */
export const XyzText = /* @__PURE__ */ createText(addedText);

/**
 * Registers `XyzTransition`, `XyzTransitionGroup` and `v-xyz` for the whole app.
 *
 * @example
 * createApp(App).use(Xyz).mount('#app');
 */
export default /* @__PURE__ */ createPlugin(XyzTransition, XyzTransitionGroup);
