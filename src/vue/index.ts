import { ownText, WITH_LISTS, WITH_REVEAL } from '../runtime/entries/own-engines.js';
import { createGroup, createTransition } from './components.js';
import { createPlugin } from './plugin.js';
import { createText } from './text.js';

export type { XyzValue } from '../runtime/values/index.js';
export { vXyz, xyz } from './directive.js';
export type { XyzPluginOptions } from './plugin.js';

/**
 * Animates its child when the child is added, removed, or replaced by one with another `key`.
 *
 * @example
 * <XyzTransition xyz="fade up"><p v-if="isOpen">Saved</p></XyzTransition>
 */
export const XyzTransition = /* @__PURE__ */ createTransition(WITH_REVEAL);

/**
 * Animates keyed children when they are added or removed, and moves the others smoothly to their new places.
 *
 * @example
 * <XyzTransitionGroup tag="ul" xyz="fade left"><li v-for="task in tasks" :key="task.id">{{ task.title }}</li></XyzTransitionGroup>
 */
export const XyzTransitionGroup = /* @__PURE__ */ createGroup(WITH_LISTS);

/**
 * Renders text as words, letters or lines that animate one by one, also on the server.
 *
 * @example
 * <XyzText tag="h1" by="letters" class="xyz-in" xyz="fade down stagger-0.5">Hello</XyzText>
 */
export const XyzText = /* @__PURE__ */ createText(ownText);

/**
 * Registers `XyzTransition`, `XyzTransitionGroup` and `v-xyz` for the whole app.
 *
 * @example
 * createApp(App).use(Xyz).mount('#app');
 */
export default /* @__PURE__ */ createPlugin(XyzTransition, XyzTransitionGroup);
