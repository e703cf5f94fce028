/** `movers` are the elements that play `mode`, nested ones included. */
export declare function checkMovers(movers: Iterable<Element>, mode: string): void;
/** The same for the elements that have their class from the markup, which no call plays. */
export declare function checkMarkup(): void;
/** For an element with `hover-` or `press-` words. A `transition` of its own takes the place of ours. */
export declare function checkHoverTransition(element: Element): void;
