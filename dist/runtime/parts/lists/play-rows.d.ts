import type { BatchSettings, Mode } from '../../core/index.js';
import { type StyledElement } from '../../dom/index.js';
/** `transition` for the rows of a list. `isNear` is for rows that are not in their place now. */
export declare function playRows(rows: StyledElement[], mode: Mode, options: BatchSettings, isNear?: (row: Element) => boolean): Promise<boolean>;
