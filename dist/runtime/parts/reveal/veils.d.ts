import { type Undo } from '../../dom/index.js';
export declare function isHeld(element: Element): boolean;
/** An observer knows what clips an element, but not what makes it invisible, as in a closed menu or a slide show. */
export declare const isVeiled: (element: Element) => boolean;
/** Calls `onChange` when any of the elements may have been unveiled. An idle page does no work for this. */
export declare function watchVeils(elements: Element[], onChange: () => void): Undo;
