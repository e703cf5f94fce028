export declare const isDialogOrPopover: (element: Element) => element is HTMLElement;
export declare const isOpen: (element: Element) => boolean;
/** Opens a dialog or popover. Escape, or the submitting of a dialog's form, then calls `dismiss`. */
export declare function open(element: Element, dismiss: () => unknown): void;
/** Does nothing to an element that is neither a dialog nor a popover. */
export declare function close(element: Element): void;
