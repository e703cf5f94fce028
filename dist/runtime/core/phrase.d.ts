/** The attribute that the stylesheet reads phrases from: `xyz` or `data-xyz`. Empty if no sheet reaches the element. */
export declare const phraseAttributeOf: (element: Element) => string;
