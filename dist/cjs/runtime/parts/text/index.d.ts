import { type Part } from '../../core/index.js';
import { keepFitted } from './keep-fitted.js';
import { drawText } from './markup.js';
import { layOutProps } from './props.js';
import type { SplitBy } from './segment.js';
export type { Draw } from './markup.js';
export type { SplitBy };
export declare const engine: {
    layOutProps: typeof layOutProps;
    drawText: typeof drawText;
    keepFitted: typeof keepFitted;
};
export type TextEngine = typeof engine;
export declare const part: Part;
