export type { XyzValue } from '../runtime/values/index.js';
export { vXyz, xyz } from './directive.js';
export type { XyzPluginOptions } from './plugin.js';
/**
 * Animates its child when the child is added, removed, or replaced by one with another `key`.
 *
 * @example
 * <XyzTransition xyz="fade up"><p v-if="isOpen">Saved</p></XyzTransition>
 */
export declare const XyzTransition: import("./components.js").TransitionComponent;
/**
 * Animates keyed children when they are added or removed, and moves the others smoothly to their new places.
 *
 * @example
 * <XyzTransitionGroup tag="ul" xyz="fade left"><li v-for="task in tasks" :key="task.id">{{ task.title }}</li></XyzTransitionGroup>
 */
export declare const XyzTransitionGroup: import("./components.js").GroupComponent;
/**
 * Renders text as words, letters or lines that animate one by one, also on the server.
 *
 * @example
 * <XyzText tag="h1" by="letters" class="xyz-in" xyz="fade down stagger-0.5">Hello</XyzText>
 */
export declare const XyzText: import("./text.js").TextComponent;
/**
 * Registers `XyzTransition`, `XyzTransitionGroup` and `v-xyz` for the whole app.
 *
 * @example
 * createApp(App).use(Xyz).mount('#app');
 */
declare const _default: import("vue").Plugin<[(import("./plugin.js").XyzPluginOptions | undefined)?]>;
export default _default;
