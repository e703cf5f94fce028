import { type Target } from '../dom/index.js';
import type { LeaveOptions, TransitionOptions } from './types.js';
/** Shows the target and plays `xyz-in`. Resolves to true when finished, or to false when a later call took over. */
export declare const enter: (target: Target, options?: TransitionOptions) => Promise<boolean>;
/** Like `enter`, with `xyz-appear`. */
export declare const appear: (target: Target, options?: TransitionOptions) => Promise<boolean>;
/** Plays `xyz-out`, then hides the target, or detaches it with `remove`. Resolves like `enter`. */
export declare const leave: (target: Target, options?: LeaveOptions) => Promise<boolean>;
/** Whether an element is hidden or on its way out. */
export declare function isAway(element: Element): boolean;
/** Enters each element that is hidden or leaving, and leaves the others. `force` decides for all: true enters. */
export declare function toggle(target: Target, force?: boolean, options?: LeaveOptions): Promise<boolean>;
