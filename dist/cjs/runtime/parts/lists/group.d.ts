import type { StyledElement, Target, Undo } from '../../dom/index.js';
import type { TransitionOptions } from '../../core/index.js';
/** `group` for one container, without the checks of its arguments. */
export declare const animateOnce: (key: StyledElement, options: TransitionOptions) => Undo;
/**
 * Animates the children of a container whenever any code adds, removes or reorders them. Returns a function that stops
 * it.
 *
 * @example
 * const stop = group('#tasks', { xyz: 'fade small' });
 */
export declare function group(container: Target, options?: TransitionOptions): Undo;
