import { type StyledElement, type Target } from '../dom/index.js';
import type { SwapOptions } from './types.js';
/** Notes where the leaving elements are. Call the result once both transitions have started, to put all in one place. */
export type Cross = (leaving: StyledElement[], arriving: StyledElement[]) => (() => void) | undefined;
/** Leaves `from` and enters `to`. Resolves to true when both finished, or to false when a later call took over. */
export declare function swap(from: Target, to: Target, options?: SwapOptions): Promise<boolean>;
