import type { Part } from '../../core/index.js';
/** Follows the whole document from now on. */
export declare function start(): void;
export declare const part: Part;
