import type { Undo } from '../dom/index.js';
import type { MoverAnimation } from './animations.js';
import type { Batch } from './batch.js';
export interface Part {
    name: string;
    /** `init` calls `wire` for each element that has this attribute, and undoes it when the element or attribute goes. */
    attribute?: string;
    wire?(element: Element, value: string): Undo;
    /** `init` has been called. The results are called when it is undone. */
    onInit?(root: ParentNode): Undo[];
    /** `enter` or `appear` has shown an element. `dismiss` makes it leave with the same options. */
    onShow?(element: Element, dismiss: () => unknown): void;
    /** `leave` has played an element's exit, and is about to hide or close it. */
    onHide?(element: Element): void;
    /** A transition is about to start on these elements. Nothing has been written yet, so their layout may be read. */
    onMeasure?(elements: Element[]): void;
    /** The animations of a transition exist, and have not been drawn yet. */
    onAnimations?(batch: Pick<Batch, 'movers'>, animations: MoverAnimation[]): void;
    /** A library is about to copy the page. The result is called once it has. */
    onCopy?(root: ParentNode): Undo;
    /** What another part may use of it. */
    engine?: unknown;
    /** Something needs the part of this name now. */
    onNeed?(name: string): void;
}
/** The parts that have been added, by name. */
export declare const parts: Map<string, Part>;
/** A second part of the same name is ignored. */
export declare function addPart(part: Part): void;
/** Says that something needs a part now. */
export declare function needPart(name: string): Part | undefined;
/**
 * Makes a function add some parts when it is called. Adding them on import would be a side effect, and would keep
 * them in the bundle of an app that never uses the function.
 */
export declare const withParts: <Call extends (...input: never[]) => unknown>(needed: Part[], call: Call) => Call;
