import type { Undo } from '../dom/index.js';
export type Root = Document | ShadowRoot | Element;
/** Makes an element do what its attribute asks. */
export type Wire = (element: Element, value: string) => Undo;
export interface Tracker {
    /** Looks at a node that has come, gone or changed, and at all below it. */
    scan(node: Node): void;
    stop(): void;
}
/** Keeps `wire` applied to exactly the elements in `root` that have the attribute. */
export declare function createTracker(root: Root, attribute: string, wire: Wire): Tracker;
