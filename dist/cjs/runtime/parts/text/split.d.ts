import { type Target, type Undo } from '../../dom/index.js';
import { type SplitBy } from './segment.js';
export interface SplitOptions {
    /** @default 'words' */
    by?: SplitBy;
}
export declare const keepSplit: (key: Element, by: SplitBy) => Undo;
export declare function checked(by: string): SplitBy;
/**
 * Splits text into words, letters or lines that animate one by one. Returns a function that restores the markup.
 *
 * @example
 * const undo = split('h1', { by: 'letters' });
 */
export declare function split(target: Target, options?: SplitOptions): Undo;
