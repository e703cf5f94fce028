export declare const stopIntercepting: (element: Element) => void;
/** Until the element closes, a request to close it calls `dismiss` instead. */
export declare function interceptClosing(element: HTMLElement, dismiss: () => unknown): void;
