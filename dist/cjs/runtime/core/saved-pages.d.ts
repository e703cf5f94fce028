import { type Undo } from '../dom/index.js';
/** Keeps anything that waits or plays out of those copies. */
export declare function restWhenSaved(root: ParentNode): Undo[];
