/** In the list's own pixels, from the corner of the viewport. */
export interface Box {
    x: number;
    y: number;
    width: number;
    height: number;
}
export type Boxes = Map<Element, Box>;
export declare const isTable: (element: Element) => element is HTMLTableElement;
/** The element whose size follows the rows: for a part of a table that is the table, and otherwise the container. */
export declare const frameOf: (container: Element) => Element;
/** What a change may move. In a table, that is every row, and each cell too, as the columns may change. */
export declare function piecesOf(container: Element): Element[];
/** How an element is scaled, turned and skewed by itself and all around it, as in a dialog that is still opening. */
export declare function distortionOf(element: Element): DOMMatrix;
export declare const sumOf: (element: Element, ...properties: string[]) => number;
/** The boxes of the frame and of some of its pieces. What is not displayed has none. */
export declare function measure(container: Element, pieces?: Element[]): Boxes;
export declare const differs: (a: number, b: number) => boolean;
export declare const differsInSize: (a: Box, b: Box) => boolean;
/** Up to this many rows, all of them move. In a longer list, one that stays far out of view is not worth an animation. */
export declare const FEW_ROWS = 60;
/** Whether something that moves between two boxes comes within a screen of the viewport. */
export declare const comesNear: (from: Box, to?: Box) => boolean;
