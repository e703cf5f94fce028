import { type Boxes } from './layout.js';
/** Keyframes that are yet to be played. They are all worked out first, as playing one invalidates styles. */
export interface Move {
    element: Element;
    frames: Keyframe[] | PropertyIndexedKeyframes;
}
/**
 * For rows that change size, or that the frame would stretch, squeeze or wrap on its way. If any does, all are given
 * a size, or the others would take up the difference.
 */
export declare function resizes(frame: Element, rows: Element[], before: Boxes, start: Boxes, rest: Boxes): Move[];
/** Makes up for the distance between where pieces were and where they `start`. `transform` is left to the phrase. */
export declare function shifts(pieces: Element[], before: Boxes, start: Boxes): Move[];
