import type { Engines, FindText } from '../bindings/index.js';
export declare const ADDED_REVEAL: Engines;
export declare const ADDED_LISTS: Engines;
export declare const addedText: FindText;
