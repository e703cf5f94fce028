import type { Target, Undo } from '../../dom/index.js';
import type { TransitionOptions } from '../../core/index.js';
/** Animates a container's children as any code adds, removes or reorders them. Returns a function that undoes it. */
export declare function group(container: Target, options?: TransitionOptions): Undo;
