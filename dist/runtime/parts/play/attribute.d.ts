import { type Undo } from '../../dom/index.js';
export declare function wirePlay(element: Element, value: string): Undo;
