type Write = () => void;
/** Each box would count as the start of a word. */
export declare function keepCase(element: Element): Write[];
/** Reads an element whose pieces are inline. */
export declare function measureLooks(element: Element): Write[];
export {};
