import { styleOf } from '../dom/index.js';

/** The attribute that the stylesheet reads phrases from: `xyz` or `data-xyz`. Empty if no sheet reaches the element. */
export const phraseAttributeOf = (element: Element): string => styleOf(element).getPropertyValue('--_xyz-attribute');

/** Whether the word `still`, on the element or around it, has turned its motion off. */
export const isStill = (element: Element): boolean => styleOf(element).getPropertyValue('--xyz-motion') === '0';
