// The same markup under the full stylesheet, and under the one that is made for it on demand.
import { compileFiles } from './on-demand.js';
import { SHEET } from './test.js';

export async function onDemand(html, options) {
  const { css, warnings } = await compileFiles(html, options);
  if (warnings.length > 0) throw new Error(warnings.join('\n'));
  return `<style>${css}</style>`;
}

/** Each gives the head of a page for its body. */
export const BOTH_SHEETS = Object.entries({ full: () => SHEET, 'on demand': onDemand });
