import type { DefineComponent } from 'vue';
import type { FindText } from '../runtime/bindings/index.js';
import type { SplitBy } from '../runtime/parts/text/index.js';
export type TextComponent = DefineComponent<{
    by?: SplitBy;
    tag?: string;
    xyz?: string;
}>;
/** With markup in its slot, or without the part, the text plays whole. */
export declare const createText: (findText: FindText) => TextComponent;
