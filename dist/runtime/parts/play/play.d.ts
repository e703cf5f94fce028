import { type Target } from '../../dom/index.js';
import { type TransitionOptions } from '../../core/index.js';
/**
 * Plays an animation once on a visible element, to draw attention to it. The promise resolves to `true` at the end, or
 * to `false` if another `play` or an exit interrupts it.
 *
 * @example
 * await play('#password', { xyz: 'shake' });
 */
export declare function play(target: Target, options?: TransitionOptions): Promise<boolean>;
