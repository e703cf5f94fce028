import { type Undo } from '../dom/index.js';
import { type Root } from './tracker.js';
/** Wires the `data-xyz-*` attributes in `root`, also on elements added later. Returns a function that undoes it. */
export declare function init(root?: Root): Undo;
