import { type Undo } from '../../dom/index.js';
/** Makes a row inert, takes its fields out of their form and radio group, and keeps it from being revealed again. */
export declare function mute(row: Element): Undo;
/** A leaving row keeps its ids, which styles may depend on, until another element has one of them. */
export declare function yieldIds(root: ParentNode): void;
