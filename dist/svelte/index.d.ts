import type { ActionReturn } from 'svelte/action';
import type { RevealOptions, SplitOptions, TransitionOptions } from '../runtime/index.js';
export { xyz } from './transition.js';
/**
 * An action that hides the element until it is scrolled into view, and then plays its entrance.
 *
 * @example
 * <section use:reveal xyz="fade down">…</section>
 */
export declare const reveal: (node: Element, options?: RevealOptions | undefined) => ActionReturn<RevealOptions | undefined, Record<never, any>>;
/**
 * An action that animates the element's children when they are added, removed or reordered.
 *
 * @example
 * <ul use:group xyz="fade left">…</ul>
 */
export declare const group: (node: Element, options?: TransitionOptions | undefined) => ActionReturn<TransitionOptions | undefined, Record<never, any>>;
/**
 * An action that splits the element's text into words, letters or lines that animate one by one.
 *
 * @example
 * <h1 use:split={{ by: 'letters' }} class="xyz-in" xyz="fade stagger-1">Hello</h1>
 */
export declare const split: (node: Element, options?: SplitOptions | undefined) => ActionReturn<SplitOptions | undefined, Record<never, any>>;
declare module 'svelte/elements' {
    interface DOMAttributes<T extends EventTarget> {
        xyz?: string;
    }
}
