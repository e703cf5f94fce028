import type { Part } from '../core/index.js';
export declare const ALL_PARTS: Part[];
/** The parts that act in `enter`, `leave` and the other calls of the core. */
export declare const CALL_PARTS: Part[];
/** Those, and the ones that act only in `swap`. */
export declare const SWAP_PARTS: Part[];
/** The parts that act in every transition. */
export declare const TRANSITION_PARTS: Part[];
