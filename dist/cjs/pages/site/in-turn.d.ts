import { type SideName } from '../pose.js';
import { type Trip } from './effect.js';
/** Puts the page back as it was. */
export declare const reset: () => void;
/** Plays this document's half, and calls `done` when its time is up. The last pose holds until `reset`. */
export declare function playHalf(trip: Trip, side: SideName, done: () => void): void;
/** Calls `start` before the first frame that could show the region, and keeps the page from being seen until then. */
export declare function whenRegionIsParsed(start: () => void): void;
