import { type MoverAnimation } from './animations.js';
import { type Batch } from './batch.js';
/** Finishes a batch when its shared keyframes have played, or after its fixed duration. */
export declare function finishWhenDone(batch: Batch, allAnimations: MoverAnimation[]): void;
