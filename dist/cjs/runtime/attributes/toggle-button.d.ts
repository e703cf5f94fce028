export declare const TOGGLE_ATTRIBUTE = "data-xyz-toggle";
/** Updates the buttons that follow `changed`, and those whose target is new or gone. */
export declare function syncButtons(changed?: EventTarget | null): void;
export declare const wireButton: (key: Element) => import("../dom/undo.js").Undo;
