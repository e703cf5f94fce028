import { type Layout, type Point } from './layout.js';
/** Ends an element's glide, and returns how far from its place it was shown. */
export declare function stopGlide(element: Element): Point;
/**
 * Moves children from where they were shown to their new places. `translate` leaves `transform` to the phrase.
 * It restates `before` from the container's new corner.
 */
export declare function glide(container: Element, before: Layout, after: Layout): void;
/** Notes where sibling nodes are. Call the result after the DOM has changed, and they glide from there. */
export declare function prepareGlide(nodes: Element[]): () => void;
