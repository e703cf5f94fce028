/** Done as soon as text is split, it lets the first layout serve the fitting too. */
export declare const probe: (element: Element) => void;
/** It reads all before it writes anything, as each change of the pieces makes the browser compute all their styles. */
export declare function fit(elements: Element[]): void;
