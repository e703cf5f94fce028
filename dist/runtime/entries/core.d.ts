import * as core from '../core/index.js';
export * from '../parts/spring/api.js';
export * from './common.js';
/**
 * Shows an element like `enter`, but in the mode `appear`, which is for the first time that it is shown.
 *
 * @example
 * await appear('.card', { xyz: 'fade down stagger' });
 */
export declare const appear: (target: import("./common.js").Target, options?: core.TransitionOptions) => Promise<boolean>;
/**
 * Shows an element and plays its entrance. The promise resolves to `true` at the end, or to `false` if a later call
 * interrupts it.
 *
 * @example
 * await enter('#menu');
 */
export declare const enter: (target: import("./common.js").Target, options?: core.TransitionOptions) => Promise<boolean>;
/**
 * Plays the exit of an element and then hides it. The promise resolves to `true` at the end, or to `false` if a later
 * call interrupts it.
 *
 * @example
 * await leave('#toast', { remove: true });
 */
export declare const leave: (target: import("./common.js").Target, options?: core.LeaveOptions) => Promise<boolean>;
/**
 * Hides one element and shows another. The promise resolves to `true` at the end, or to `false` if a later call
 * interrupts it.
 *
 * @example
 * await swap('#login', '#welcome', { mode: 'out-in' });
 */
export declare const swap: typeof core.swap;
/**
 * Shows an element that is hidden or leaving, and hides any other. Pass `true` to always show, or `false` to always
 * hide.
 *
 * @example
 * button.onclick = () => toggle('#menu');
 */
export declare const toggle: typeof core.toggle;
/**
 * Makes the `data-xyz-*` attributes work, also on elements that are added later. Returns a function that stops it. An
 * attribute such as `data-xyz-reveal` also needs its part imported.
 *
 * @example
 * const stop = init();
 */
export declare const init: typeof core.init;
