import { type SideName } from '../pose.js';
import { type Trip } from './effect.js';
/** Prepares this document's side of a view transition, and cleans up after it. */
export declare function direct(transition: ViewTransition, trip: Trip | undefined, side: SideName): void;
