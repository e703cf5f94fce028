import { withParts } from "../core/parts.js";
import { appear as appear$1, enter as enter$1, leave as leave$1, toggle as toggle$1 } from "../core/calls.js";
import { init as init$1 } from "../core/init.js";
import { savedPages } from "../core/saved-pages.js";
import { swap as swap$1 } from "../core/swap.js";
import { toggleButtons } from "../core/toggle-button.js";
import { spring } from "../values/spring.js";
import { xyz } from "../values/xyz.js";
import { importReporter, lookoutsFor } from "./missing.js";
import { PART_ATTRIBUTES } from "./names.generated.js";
// src/runtime/entries/core.ts
var REPORTER = [importReporter];
/**
* Shows an element like `enter`, but in the mode `appear`, which is for the first time that it is shown.
*
* @example
* await appear('.card', { xyz: 'fade down stagger' });
*/
var appear = /* @__PURE__ */ withParts(REPORTER, appear$1);
/**
* Shows an element and plays its entrance. The promise resolves to `true` at the end, or to `false` if a later call
* interrupts it.
*
* @example
* await enter('#menu');
*/
var enter = /* @__PURE__ */ withParts(REPORTER, enter$1);
/**
* Plays the exit of an element and then hides it. The promise resolves to `true` at the end, or to `false` if a later
* call interrupts it.
*
* @example
* await leave('#toast', { remove: true });
*/
var leave = /* @__PURE__ */ withParts(REPORTER, leave$1);
/**
* Hides one element and shows another. The promise resolves to `true` at the end, or to `false` if a later call
* interrupts it.
*
* @example
* await swap('#login', '#welcome', { mode: 'out-in' });
*/
var swap = /* @__PURE__ */ withParts(REPORTER, swap$1);
/**
* Shows an element that is hidden or leaving, and hides any other. Pass `true` to always show, or `false` to always
* hide.
*
* @example
* button.onclick = () => toggle('#menu');
*/
var toggle = /* @__PURE__ */ withParts(REPORTER, toggle$1);
/**
* Makes the `data-xyz-*` attributes work, also on elements that are added later. Returns a function that stops it. An
* attribute such as `data-xyz-reveal` also needs its part imported.
*
* @example
* const stop = init();
*/
var init = /* @__PURE__ */ withParts(/* @__PURE__ */ REPORTER.concat(toggleButtons, savedPages, /* @__PURE__ */ lookoutsFor(PART_ATTRIBUTES)), init$1);
export { appear, enter, init, leave, spring, swap, toggle, xyz };
