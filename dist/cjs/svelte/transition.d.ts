import type { TransitionConfig } from 'svelte/transition';
import { type TransitionOptions } from '../runtime/core/index.js';
type Direction = 'in' | 'out';
/**
 * A Svelte transition that plays the words in the element's `xyz` attribute, or the words that you pass.
 *
 * @example
 * {#if isOpen}<p transition:xyz xyz="fade up">Saved</p>{/if}
 */
export declare function xyz(node: Element, phrase?: string | TransitionOptions, { direction }?: {
    direction?: Direction | 'both';
}): (run?: {
    direction: Direction;
}) => TransitionConfig;
export {};
