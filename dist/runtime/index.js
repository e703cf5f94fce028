import { withParts } from "./core/parts.js";
import { appear as appear$1, enter as enter$1, leave as leave$1, toggle as toggle$1 } from "./core/calls.js";
import { init as init$1 } from "./core/init.js";
import { savedPages } from "./core/saved-pages.js";
import { swap as swap$1 } from "./core/swap.js";
import { toggleButtons } from "./core/toggle-button.js";
import { split } from "./parts/text/split.js";
import { ALL_PARTS, CALL_PARTS } from "./entries/parts.generated.js";
import { spring } from "./values/spring.js";
import { xyz } from "./values/xyz.js";
import { group, play, reveal } from "./entries/calls.generated.js";
// src/runtime/index.ts
var appear = /* @__PURE__ */ withParts(CALL_PARTS, appear$1);
var enter = /* @__PURE__ */ withParts(CALL_PARTS, enter$1);
var leave = /* @__PURE__ */ withParts(CALL_PARTS, leave$1);
var swap = /* @__PURE__ */ withParts(CALL_PARTS, swap$1);
var toggle = /* @__PURE__ */ withParts(CALL_PARTS, toggle$1);
var init = /* @__PURE__ */ withParts(/* @__PURE__ */ ALL_PARTS.concat(toggleButtons, savedPages), init$1);
export { appear, enter, group, init, leave, play, reveal, split, spring, swap, toggle, xyz };
