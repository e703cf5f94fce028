export declare const releaseEdges: (container: Element) => void;
/** Makes them look as they will once the ghosts have gone. */
export declare function holdEdges(container: Element, ghosts: Set<Element>): void;
