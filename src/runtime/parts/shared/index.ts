// Elements that travel from where the last one of their name was drawn. Start with watch.ts.
import type { Part } from '../../core/index.js';
import { canAnimate } from '../../dom/index.js';
import { SHARED } from './names.js';
import { watch } from './watch.js';

/** Follows the whole document from now on. */
export function start(): void {
  if (canAnimate()) watch(document);
}

export const part: Part = {
  name: 'shared',
  attribute: SHARED,
  wire: (element) => (canAnimate() ? watch(element.getRootNode() as Document | ShadowRoot) : () => {}),
};
