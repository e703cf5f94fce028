import type { Engines, FindText } from '../bindings/index.js';
/** The import of a part puts its engine here. The files for script tags have none. */
export declare const engines: Map<string, unknown>;
export declare const ADDED_REVEAL: Engines;
export declare const ADDED_LISTS: Engines;
export declare const addedText: FindText;
