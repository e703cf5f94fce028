import { type StyledElement, type Undo } from '../dom/index.js';
import type { LeaveOptions, Mode } from './types.js';
/** The elements that move in a transition, each with the list of what must be undone when it comes out of it. */
export type Movers = Map<StyledElement, Undo[]>;
export interface BatchSettings extends LeaveOptions {
    /** May write styles before the animations start. */
    prepare?(batch: Batch): void;
    /** Picks the moment for taking the class off, once the motion is over. By default, that is at once. */
    pickEnd?(end: () => void): void;
    /** Gets the elements that no later call took over, in the task that removes their class. */
    onFinish?(elements: StyledElement[]): void;
}
export interface Batch {
    mode: Mode;
    options: BatchSettings;
    /** The elements that no later call has taken over. */
    owned: Movers;
    /** All its elements and their nested elements. A nested one shares the undo list of its owner. */
    movers: Movers;
    /** False once a later call has taken any element over. */
    isComplete: boolean;
    timer?: number;
    resolve(isComplete: boolean): void;
    shortcut: () => void;
}
/** The elements and those nested in them now. */
export declare function moversOf(owned: Movers): Movers;
export declare function createBatch(elements: StyledElement[], mode: Mode, options: BatchSettings, resolve: Batch['resolve']): Batch;
/** Takes each element from the transition that it is in, if any, and notes that it is now in this one. */
export declare function takeOver(batch: Batch): void;
/** Resolves the promise. The elements stay in the transition, as those of an entrance that loops must. */
export declare function settle(batch: Batch): void;
export declare function announce(type: 'xyz:start' | 'xyz:end', elements: Iterable<Element>, mode: Mode): void;
/** Brings the elements to rest. A second call finds none left. */
export declare function finish(batch: Batch): void;
