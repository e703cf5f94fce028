export declare const isDialogOrPopover: (element: Element) => element is HTMLElement;
export declare const isOpen: (element: Element) => boolean;
/** Opens a closed dialog or popover. Escape then calls `dismiss`, instead of closing it at once. */
export declare function open(element: Element, dismiss: () => unknown): void;
/** Does nothing to an element that is neither a dialog nor a popover. */
export declare function close(element: Element): void;
