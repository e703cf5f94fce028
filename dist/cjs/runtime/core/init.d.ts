import { type Undo } from '../dom/index.js';
import { type Part } from './parts.js';
export type Root = Document | ShadowRoot | Element;
/** Adds a part, which may come after `init` has been called. */
export declare function plugIn(part: Part): void;
/**
 * Makes the `data-xyz-*` attributes work in `root`, also on elements that are added later.
 * The script-tag files call it for you. It returns a function that stops it.
 *
 * @example
 * const stop = init();
 */
export declare function init(root?: Root): Undo;
