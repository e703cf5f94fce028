// All that the command can put in a script. It adds one call of `start`, and a minifier drops what that does not reach.
import { addPart, init, type Part } from '../core/index.js';
import { lookoutsFor, reporterWith, warnerWith } from './missing.js';
import { hasDocument, isLoaded, page } from './page.js';

export { appear, enter, leave, savedPages, swap, toggle, toggleButtons } from '../core/index.js';
export { xyz } from '../values/index.js';
export * from './kit.generated.js';

const lineFor = (name: string): string => `--safelist ${name} to the xyz-motion command`;

export const reporter = /* @__PURE__ */ reporterWith(lineFor);

/** For a script that starts no transitions. */
export const plainReporter: Part = { name: 'reporter', onNeed: /* @__PURE__ */ warnerWith(lineFor) };

/** `leftOut` has the attribute of each part that the script lacks, by the part's name. */
export function start(calls: object, chosen: Part[], leftOut: Record<string, string>): void {
  if (isLoaded()) return;
  [...chosen, ...lookoutsFor(leftOut)].forEach(addPart);
  page.XYZ = { ...calls, init };
  if (hasDocument()) init();
}
