import { type Undo } from '../../runtime/dom/index.js';
import type { SideName } from '../pose.js';
import type { Step } from './history.js';
import type { PageLocation } from './location.js';
import { type Pages, type Side, type TransitionStatus, type Visit } from './visit.js';
export interface Page {
    id: number;
    location: PageLocation;
    status: TransitionStatus;
    exit: Side;
    entry: Side;
    node?: HTMLElement;
    /** In seconds: a page that styles its own transition sets this, to replace the default effect. */
    ownLength?: number;
    /** Stops waiting to clear up after the trigger that brought the page in. */
    stopClearing?: Undo;
    /** The binding calls this each time that it has put a new status of the page in the document. */
    onCommit?(status: TransitionStatus): void;
}
/** One navigation. */
export interface Change {
    visit: Visit;
    exit: Side;
    entry: Side;
    reversed: boolean;
    /** Resolve the promises that the link's own trigger was given. */
    started: {
        [side in keyof Pages]?: (value: Awaited<Pages[side]>) => void;
    };
}
export declare function prepareChange(visit: Visit, { reversed, isAnimated }?: Partial<Step>): Change;
/** Calls back after `seconds`, or at once for none, so that no frame comes between. */
export declare function after(seconds: number, callback: () => void): Undo;
/** Calls a side's trigger, plays its phrase, and calls `done` when its length is up. Returns a way to stop waiting. */
export declare function playSide(page: Page, change: Change, name: SideName, done: () => void): Undo;
export declare const createPage: (id: number, location: PageLocation, change?: Change) => Page;
