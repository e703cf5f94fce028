import type { DefineComponent } from 'vue';
import { type SplitBy } from '../runtime/text/index.js';
/** Renders its text as pieces that play its phrase, on the server too. With markup in its slot, it plays whole. */
export declare const XyzText: DefineComponent<{
    by?: SplitBy;
    tag?: string;
    xyz?: string;
}>;
