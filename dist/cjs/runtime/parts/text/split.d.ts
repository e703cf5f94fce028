import { type Target, type Undo } from '../../dom/index.js';
import { type SplitBy } from './segment.js';
export interface SplitOptions {
    /** @default 'words' */
    by?: SplitBy;
}
export declare const keepSplit: (key: Element, by: SplitBy) => Undo;
export declare function checked(by: string): SplitBy;
/** Splits text into pieces that play the element's phrase in its place. Returns a function that restores the markup. */
export declare function split(target: Target, options?: SplitOptions): Undo;
