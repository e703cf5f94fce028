import type { BatchSettings, Mode } from '../../core/index.js';
import { type StyledElement } from '../../dom/index.js';
/** Like `transition`, for elements at rest that the parts have measured. `attribute` is for the `xyz` option. */
export declare const playInView: (elements: StyledElement[], mode: Mode, options: BatchSettings, attribute?: string) => Promise<boolean>;
