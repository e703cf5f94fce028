import { type StyledElement, type Undo } from '../dom/index.js';
import type { PartAnimation } from './animations.js';
import type { LeaveOptions, Mode } from './types.js';
/** Elements, each with the list of what must be undone when its part in a transition is over. */
export type Parts = Map<StyledElement, Undo[]>;
/** Picks the moments for the steps that cost a browser most. */
export interface Pace {
    /** Finds the animations of a batch that has just started. */
    read(batch: Batch, follow: (animations: PartAnimation[]) => void): void;
    /** For taking the class off, once the motion is over. */
    end(step: () => void): void;
}
export interface BatchOptions extends LeaveOptions {
    /** May write styles before the animations start. */
    prepare?(batch: Batch): void;
    /** The attribute for the `xyz` option, if the caller has read it already. */
    attribute?: string;
    /** With none, every step runs at once. */
    pace?: Pace;
    /** Gets the elements that no later call took over, in the task that removes their class. */
    onFinish?(elements: StyledElement[]): void;
}
export interface Batch {
    mode: Mode;
    options: BatchOptions;
    /** The elements that no later call has taken over. */
    owned: Parts;
    /** All its elements and their nested elements. A nested one shares the undo list of its owner. */
    parts: Parts;
    /** False once a later call has taken any element over. */
    isComplete: boolean;
    timer?: number;
    resolve(isComplete: boolean): void;
    shortcut: () => void;
}
/** The elements and those nested in them now. */
export declare function partsOf(owned: Parts): Parts;
export declare function createBatch(elements: StyledElement[], mode: Mode, options: BatchOptions, resolve: Batch['resolve']): Batch;
/** Takes each element from the transition that it is in, if any, and notes that it is now in this one. */
export declare function takeOver(batch: Batch): void;
/** The parts whose owner has not been taken over, which would have emptied its undo list. */
export declare const partsLeftIn: ({ parts }: Batch) => Parts;
/** Resolves the promise. The elements stay in the transition, as those of an entrance that loops must. */
export declare function settle(batch: Batch): void;
export declare function announce(type: 'xyz:start' | 'xyz:end', elements: Iterable<Element>, mode: Mode): void;
/** Brings the elements to rest. A second call finds none left. */
export declare function finish(batch: Batch): void;
