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
var appear = /* @__PURE__ */ withParts(REPORTER, appear$1);
var enter = /* @__PURE__ */ withParts(REPORTER, enter$1);
var leave = /* @__PURE__ */ withParts(REPORTER, leave$1);
var swap = /* @__PURE__ */ withParts(REPORTER, swap$1);
var toggle = /* @__PURE__ */ withParts(REPORTER, toggle$1);
var init = /* @__PURE__ */ withParts(/* @__PURE__ */ REPORTER.concat(toggleButtons, savedPages, /* @__PURE__ */ lookoutsFor(PART_ATTRIBUTES)), init$1);
export { appear, enter, init, leave, spring, swap, toggle, xyz };
