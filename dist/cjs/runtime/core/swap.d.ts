import { type Target } from '../dom/index.js';
import type { SwapOptions } from './types.js';
/** Leaves `from` and enters `to`. Resolves to true when both finished, or to false when a later call took over. */
export declare function swap(from: Target, to: Target, options?: SwapOptions): Promise<boolean>;
