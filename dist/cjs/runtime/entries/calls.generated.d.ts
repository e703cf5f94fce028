export * from '../parts/text/api.js';
import { reveal as revealAlone } from '../parts/reveal/api.js';
export type * from '../parts/reveal/api.js';
/**
 * Hides elements until they are scrolled into view, and then plays their entrance. Returns a function that stops it.
 *
 * @example
 * const stop = reveal('.card', { xyz: 'fade down', repeat: true });
 */
export declare const reveal: typeof revealAlone;
import { group as groupAlone } from '../parts/lists/api.js';
export type * from '../parts/lists/api.js';
/**
 * Animates the children of a container whenever any code adds, removes or reorders them. Returns a function that stops
 * it.
 *
 * @example
 * const stop = group('#tasks', { xyz: 'fade small' });
 */
export declare const group: typeof groupAlone;
import { play as playAlone } from '../parts/play/api.js';
export type * from '../parts/play/api.js';
/**
 * Plays an animation once on a visible element, to draw attention to it. The promise resolves to `true` at the end, or
 * to `false` if another `play` or an exit interrupts it.
 *
 * @example
 * await play('#password', { xyz: 'shake' });
 */
export declare const play: typeof playAlone;
export * from '../parts/sequence/api.js';
export * from '../parts/spring/api.js';
