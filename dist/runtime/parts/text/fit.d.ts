import { type Undo } from '../../dom/index.js';
/** Fits split text before it is next drawn, and again when its box or the fonts change. */
export declare function keepFitted(element: Element): Undo;
