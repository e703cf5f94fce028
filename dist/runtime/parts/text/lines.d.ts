/** Reads an element whose pieces are inline. The result writes what was found. */
export declare function measureLines(element: Element): () => void;
