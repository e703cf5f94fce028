import { styleOf } from '../dom/index.js';

/** The attribute that the stylesheet reads phrases from: `xyz` or `data-xyz`. Empty if no sheet reaches the element. */
export const phraseAttributeOf = (element: Element): string => styleOf(element).getPropertyValue('--_xyz-attribute');
