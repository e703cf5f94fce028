import type { ActionReturn } from 'svelte/action';
import type { RevealOptions, SplitOptions, TransitionOptions } from '../runtime/index.js';
export { xyz } from './transition.js';
/** `use:reveal`: the element appears when scrolled into view. */
export declare const reveal: (node: Element, options?: RevealOptions | undefined) => ActionReturn<RevealOptions | undefined, Record<never, any>>;
/** `use:group`: the element's children enter, leave and glide. */
export declare const group: (node: Element, options?: TransitionOptions | undefined) => ActionReturn<TransitionOptions | undefined, Record<never, any>>;
/** `use:split`: the element's words, letters or lines play its phrase. */
export declare const split: (node: Element, options?: SplitOptions | undefined) => ActionReturn<SplitOptions | undefined, Record<never, any>>;
declare module 'svelte/elements' {
    interface DOMAttributes<T extends EventTarget> {
        xyz?: string;
    }
}
