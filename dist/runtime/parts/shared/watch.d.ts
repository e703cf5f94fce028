export declare const watch: (key: ShadowRoot | Document) => import("../../dom/undo.js").Undo;
