import { type Undo } from '../dom/index.js';
import type { Root } from './tracker.js';
/** Keeps anything that waits or plays out of those copies. */
export declare function restWhenSaved(root: Root): Undo;
