type Write = () => void;
/** Reads an element whose pieces are inline. */
export declare function measureLooks(element: Element): Write[];
export {};
