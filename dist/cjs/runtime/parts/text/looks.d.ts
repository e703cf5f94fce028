type Write = () => void;
/** Each box would count as the start of a word. The stylesheet takes the capital from the pieces that are marked. */
export declare function keepCase(element: Element): Write[];
/** Reads an element whose pieces are inline. */
export declare function measureLooks(element: Element): Write[];
export {};
