import type { Undo } from './undo.js';
export interface Scroll {
    left: number;
    top: number;
}
export type Scrolls = Map<Element, Scroll>;
export declare const scrollOf: ({ scrollLeft, scrollTop }: Element) => Scroll;
export declare const restoreScrolls: (scrolls: Scrolls) => void;
/** The positions of an element and of all around it. */
export declare function scrollsAround(element: Element): Scrolls;
/** Taking an element out of the document resets the positions in it. The result sets them again. */
export declare function noteScrollsIn(elements: Element[]): Undo;
