// All that the command can put in a script. It adds one call of `start`, and a minifier drops what that does not reach.
import { addPart, init, type Part } from '../core/index.js';
import { lookoutsFor, reporterWith } from './missing.js';
import { hasDocument, isLoaded, page } from './page.js';

export { appear, enter, leave, savedPages, swap, toggle, toggleButtons } from '../core/index.js';
export { xyz } from '../values/index.js';
export * from './kit.generated.js';

/** `leftOut` has the attribute of each part that the script lacks, by the part's name. */
export function start(calls: object, chosen: Part[], leftOut: Record<string, string>): void {
  if (isLoaded()) return;
  const reporter = reporterWith((name) => `--safelist ${name} to the xyz-motion command`);
  [reporter, ...chosen, ...lookoutsFor(leftOut)].forEach(addPart);
  page.XYZ = { ...calls, init };
  if (hasDocument()) init();
}
