/** In px, from the corner of the viewport. */
export interface Box {
    x: number;
    y: number;
    width: number;
    height: number;
}
export declare const isTable: (element: Element) => element is HTMLTableElement;
/** How an element is scaled, turned and skewed by itself and all around it, as in a dialog that is still opening. */
export declare function distortionOf(element: Element): DOMMatrix;
export declare const sumOf: (element: Element, ...properties: string[]) => number;
/** The matrix takes the pixels of the screen to those that the result is in. */
export declare function boxOf(element: Element, { a, b, c, d }: DOMMatrix): Box | undefined;
export declare const differs: (a: number, b: number) => boolean;
export declare const differsInSize: (a: Box, b: Box) => boolean;
