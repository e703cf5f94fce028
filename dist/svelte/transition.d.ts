import type { TransitionConfig } from 'svelte/transition';
import { type TransitionOptions } from '../runtime/core/index.js';
type Direction = 'in' | 'out';
/** Plays the element's own phrase, or the one given: `transition:xyz`, `in:xyz={'fade up'}`. */
export declare function xyz(node: Element, phrase?: string | TransitionOptions, { direction }?: {
    direction?: Direction | 'both';
}): (run?: {
    direction: Direction;
}) => TransitionConfig;
export {};
