export declare const isLandedIn: (element: Element) => boolean;
/** Call it before elements play, and its result after: those that the page is placed by then fade, but do not move. */
export declare function noteAnchors(elements: Element[]): () => void;
