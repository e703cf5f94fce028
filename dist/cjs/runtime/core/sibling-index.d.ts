import type { Batch } from './batch.js';
/** CSS runs out without `sibling-index()`, and in shadow roots, which ignore `@property`. */
export declare function countSiblings({ movers }: Batch): void;
/** Makes a transition's stagger count only its own elements, not their other siblings. */
export declare function staggerTogether({ owned }: Batch): void;
