import { type Target } from '../../dom/index.js';
import { type TransitionOptions } from '../../core/index.js';
/**
 * Plays a phrase once, for attention. It shows and hides nothing.
 * Resolves to true when finished, or to false when another `play` or an exit took over.
 */
export declare function play(target: Target, options?: TransitionOptions): Promise<boolean>;
