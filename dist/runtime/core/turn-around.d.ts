import { type StyledElement } from '../dom/index.js';
import { type MoverAnimation } from './animations.js';
import type { Batch } from './batch.js';
type Pose = Pick<CSSStyleDeclaration, 'opacity' | 'transform'>;
/** For each mover in motion, its pose and how far that is from the away pose (0) towards rest (1). */
export type Progress = Map<StyledElement, {
    pose: Pose;
    share: number;
}>;
export declare function noteProgress({ owned, movers }: Batch): Progress;
export declare function turnAround(batch: Batch, animations: MoverAnimation[], progress: Progress): void;
export {};
