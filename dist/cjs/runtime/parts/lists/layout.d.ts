import { type Box } from '../../dom/index.js';
export type Boxes = Map<Element, Box>;
/** The element whose size follows the rows: for a part of a table that is the table, and otherwise the container. */
export declare const frameOf: (container: Element) => Element;
/** What a change may move. In a table, that is every row, and each cell too, as the columns may change. */
export declare function piecesOf(container: Element): Element[];
/** The boxes of the frame and of some of its pieces. What is not displayed has none. */
export declare function measure(container: Element, pieces?: Element[]): Boxes;
/** Up to this many rows, all of them move. In a longer list, one that stays far out of view is not worth an animation. */
export declare const FEW_ROWS = 60;
/** Whether something that moves between two boxes comes within a screen of the viewport. */
export declare const comesNear: (from: Box, to?: Box) => boolean;
/** Whether a row has opted out with the word `still`. Its attribute is asked first, as that computes no style. */
export declare const isStillRow: (row: Element) => boolean;
