// `xyz-motion`: the core and every part. Each function brings only the parts that it can use.
import * as core from './core/index.js';
import { ALL_PARTS, CALL_PARTS, SWAP_PARTS } from './entries/parts.generated.js';

export * from './entries/common.js';
export * from './entries/calls.generated.js';

/**
 * Shows an element like `enter`, but in the mode `appear`, which is for the first time that it is shown.
 *
 * @example
 * await appear('.card', { xyz: 'fade down stagger' });
 */
export const appear = /* @__PURE__ */ core.withParts(CALL_PARTS, core.appear);

/**
 * Shows an element and plays its entrance. The promise resolves to `true` at the end, or to `false` if a later call
 * interrupts it.
 *
 * @example
 * await enter('#menu');
 */
export const enter = /* @__PURE__ */ core.withParts(CALL_PARTS, core.enter);

/**
 * Plays the exit of an element and then hides it. The promise resolves to `true` at the end, or to `false` if a later
 * call interrupts it.
 *
 * @example
 * await leave('#toast', { remove: true });
 */
export const leave = /* @__PURE__ */ core.withParts(CALL_PARTS, core.leave);

/**
 * Hides one element and shows another. The promise resolves to `true` at the end, or to `false` if a later call
 * interrupts it.
 *
 * @example
 * await swap('#login', '#welcome', { mode: 'out-in' });
 */
export const swap = /* @__PURE__ */ core.withParts(SWAP_PARTS, core.swap);

/**
 * Shows an element that is hidden or leaving, and hides any other. Pass `true` to always show, or `false` to always
 * hide.
 *
 * @example
 * button.onclick = () => toggle('#menu');
 */
export const toggle = /* @__PURE__ */ core.withParts(CALL_PARTS, core.toggle);

/**
 * Makes the `data-xyz-*` attributes work, also on elements that are added later. Returns a function that stops it.
 *
 * @example
 * const stop = init();
 */
export const init = /* @__PURE__ */ core.withParts(
  /* @__PURE__ */ ALL_PARTS.concat(core.toggleButtons, core.savedPages),
  core.init,
);
