// `xyz-motion`: the core and every part. Each function brings only the parts that it can use.
import * as core from './core/index.js';
import { ALL_PARTS, CALL_PARTS, SWAP_PARTS } from './entries/parts.generated.js';

export * from './entries/common.js';
export * from './entries/calls.generated.js';

export const appear = /* @__PURE__ */ core.withParts(CALL_PARTS, core.appear);
export const enter = /* @__PURE__ */ core.withParts(CALL_PARTS, core.enter);
export const leave = /* @__PURE__ */ core.withParts(CALL_PARTS, core.leave);
export const swap = /* @__PURE__ */ core.withParts(SWAP_PARTS, core.swap);
export const toggle = /* @__PURE__ */ core.withParts(CALL_PARTS, core.toggle);
export const init = /* @__PURE__ */ core.withParts(
  /* @__PURE__ */ ALL_PARTS.concat(core.toggleButtons, core.savedPages),
  core.init,
);
