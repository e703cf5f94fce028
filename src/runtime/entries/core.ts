// `xyz-motion/core`: the runtime without its parts.
import * as core from '../core/index.js';
import { importReporter, lookoutsFor } from './missing.js';
import { PART_ATTRIBUTES } from './names.generated.js';

export * from '../parts/spring/api.js';
export * from './common.js';

const REPORTER = [importReporter];

export const appear = /* @__PURE__ */ core.withParts(REPORTER, core.appear);
export const enter = /* @__PURE__ */ core.withParts(REPORTER, core.enter);
export const leave = /* @__PURE__ */ core.withParts(REPORTER, core.leave);
export const swap = /* @__PURE__ */ core.withParts(REPORTER, core.swap);
export const toggle = /* @__PURE__ */ core.withParts(REPORTER, core.toggle);
export const init = /* @__PURE__ */ core.withParts(
  /* @__PURE__ */ REPORTER.concat(core.toggleButtons, core.savedPages, /* @__PURE__ */ lookoutsFor(PART_ATTRIBUTES)),
  core.init,
);
