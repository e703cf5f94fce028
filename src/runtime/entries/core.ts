// `xyz-motion/core`: the runtime without its parts.
import * as core from '../core/index.js';
import { importReporter, lookoutsFor } from './missing.js';
import { PART_ATTRIBUTES } from './names.generated.js';

export * from '../parts/spring/api.js';
export * from './common.js';

const REPORTER = [importReporter];

/**
 * Shows an element like `enter`, but in the mode `appear`, which is for the first time that it is shown.
 *
 * @example
 * await appear('.card', { xyz: 'fade down stagger' });
 */
export const appear = /* @__PURE__ */ core.withParts(REPORTER, core.appear);

/**
 * Shows an element and plays its entrance. The promise resolves to `true` at the end, or to `false` if a later call
 * interrupts it.
 *
 * @example
 * await enter('#menu');
 */
export const enter = /* @__PURE__ */ core.withParts(REPORTER, core.enter);

/**
 * Plays the exit of an element and then hides it. The promise resolves to `true` at the end, or to `false` if a later
 * call interrupts it.
 *
 * @example
 * await leave('#toast', { remove: true });
 */
export const leave = /* @__PURE__ */ core.withParts(REPORTER, core.leave);

/**
 * Hides one element and shows another. The promise resolves to `true` at the end, or to `false` if a later call
 * interrupts it.
 *
 * @example
 * await swap('#login', '#welcome', { mode: 'out-in' });
 */
export const swap = /* @__PURE__ */ core.withParts(REPORTER, core.swap);

/**
 * Shows an element that is hidden or leaving, and hides any other. Pass `true` to always show, or `false` to always
 * hide.
 *
 * @example
 * button.onclick = () => toggle('#menu');
 */
export const toggle = /* @__PURE__ */ core.withParts(REPORTER, core.toggle);

/**
 * Makes the `data-xyz-*` attributes work, also on elements that are added later. Returns a function that stops it. An
 * attribute such as `data-xyz-reveal` also needs its part imported.
 *
 * @example
 * const stop = init();
 */
export const init = /* @__PURE__ */ core.withParts(
  /* @__PURE__ */ REPORTER.concat(core.toggleButtons, core.savedPages, /* @__PURE__ */ lookoutsFor(PART_ATTRIBUTES)),
  core.init,
);
