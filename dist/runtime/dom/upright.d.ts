/**
 * Calls `read` while nothing turns or scales the elements, so that their rectangles are those of the layout.
 * An animation overrides the transforms, as a change of style would start the page's own transitions.
 */
export declare function whileUpright<Result>(elements: Element[], read: () => Result): Result;
