import { type SideName } from './pose.js';
export type Rect = Pick<DOMRect, 'x' | 'y' | 'width' | 'height'>;
interface Morph {
    from?: string;
    to?: string;
    reversed?: boolean;
}
/** The element that morphs on one side's page. */
export declare function findMorphing(root: ParentNode, { from, to, reversed }: Morph, side: SideName): HTMLElement | null;
/** Flies an element to its counterpart's place in an exit, or from there in an entry. */
export declare function fly(element: Element, other: Rect, side: SideName, duration: number): Animation;
export {};
