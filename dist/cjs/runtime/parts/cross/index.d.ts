import type { Part } from '../../core/index.js';
export declare const engine: import("../../core/swap.js").Cross;
export declare const part: Part;
