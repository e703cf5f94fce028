import { type StyledElement } from '../dom/index.js';
import { type PartAnimation } from './animations.js';
import type { Batch } from './batch.js';
type Pose = Pick<CSSStyleDeclaration, 'opacity' | 'transform'>;
/** For each part in motion, its pose and how far that is from the away pose (0) towards rest (1). */
export type Progress = Map<StyledElement, {
    pose: Pose;
    share: number;
}>;
export declare function noteProgress({ owned, parts }: Batch): Progress;
export declare function turnAround(batch: Batch, animations: PartAnimation[], progress: Progress): void;
export {};
