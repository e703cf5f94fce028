import { type Undo } from '../../dom/index.js';
export declare function wireReveal(element: Element, value: string): Undo;
