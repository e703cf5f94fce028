export interface Point {
    x: number;
    y: number;
}
export interface Box extends Point {
    width: number;
    height: number;
}
export declare function boxOf(element: Element): Box;
export interface Layout {
    container: Box;
    /** From the container's padding edge. */
    children: Map<Element, Box>;
}
export declare function measure(container: Element, children: Element[]): Layout;
/**
 * Restates an old layout from the container's new corner. A container that is centred, or anchored at its far end,
 * moves by half or all of its growth; any other move had another cause, and is no reason to glide.
 */
export declare function rebase(before: Layout, after: Layout): void;
