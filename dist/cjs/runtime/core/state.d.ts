import type { StyledElement, Undo } from '../dom/index.js';
import type { Mode } from './types.js';
export type State = 
/** Shown or hidden, with nothing of ours on it. */
'resting'
/** Transparent until it is scrolled into view. */
 | 'waiting'
/** The second half of a `swap`, until the first half has ended. */
 | 'queued'
/** Playing `in` or `appear`. */
 | 'entering'
/** Playing `out`. */
 | 'leaving';
export interface Playing {
    mode: Mode;
    /** By `performance.now()`. */
    startTime: number;
    /** True for the rest of the script that started it, unless it was wound on: there is no progress to lose yet. */
    isFresh: boolean;
    /** Run as the element comes out of its transition, for whatever reason; the latest first. */
    undos: Undo[];
    /** Takes the element from its transition, whose promise will resolve to false. */
    interrupt(): void;
}
export interface Queued {
    mode: 'in' | 'out';
    /** Settles when its turn has come. */
    turn: Promise<unknown>;
}
export interface Waiting {
    /** Plays the elements that have come into view together. `attribute` is the one that holds phrases there. */
    show: (elements: StyledElement[], attribute?: string) => unknown;
    /** Ends the wait without playing anything. */
    stop(): void;
}
/** What has a hold on an element. Holds can overlap: one that is still leaving may be queued to enter again. */
interface Life {
    playing?: Playing;
    queued?: Queued;
    waiting?: Waiting;
    /** Set while `play` moves it, which is no state: it plays on top of any but leaving. */
    stopAttention?: Undo;
}
export declare function lifeOf(element: Element): Life;
/** What an element is doing now. Of overlapping holds, that is the one that plays. */
export declare function stateOf(element: Element): State;
/** Matches the elements that have the class of a mode, from a call or from the markup. */
export declare const ACTIVE = ".xyz-in,.xyz-out,.xyz-appear";
export declare const isPlaying: (element: Element) => boolean;
/** The mode that the latest call asked of an element, whether it plays yet or not. */
export declare function headingOf(element: Element): Mode | undefined;
/** The class that an element must keep for its transition to go on. */
export declare function activeClassOf(element: Element): string | undefined;
export declare const stopWaiting: (element: Element) => void;
export {};
