/** The attribute that the stylesheet reads phrases from: `xyz` or `data-xyz`. Empty if no sheet reaches the element. */
export declare const phraseAttributeOf: (element: Element) => string;
/** Whether the word `still`, on the element or around it, has turned its motion off. */
export declare const isStill: (element: Element) => boolean;
