export declare const isDialogOrPopover: (element: Element) => element is HTMLElement;
export declare const isOpen: (element: Element) => boolean;
/** Opens or closes a dialog or popover, and does nothing to any other element. */
export declare function setOpen(element: Element, shouldBeOpen: boolean): void;
