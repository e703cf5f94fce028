import type { MoverAnimation } from './animations.js';
import { type Batch } from './batch.js';
/** Writes the classes and styles. `attribute` is where the phrase of the `xyz` option goes, if there is one. */
export declare function applyMode(batch: Batch, attribute?: string): void;
/** Takes the animations, which exist only once styles have been computed, and ends the transition with them. */
export declare function follow(batch: Batch, animations: MoverAnimation[]): void;
