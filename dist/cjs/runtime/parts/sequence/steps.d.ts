import type { MoverAnimation } from '../../core/index.js';
export declare const SEQUENCE = "data-xyz-sequence";
export declare const sequencesAround: (element: Element) => Element[];
/** The animations of the descendants, step by step in document order. Steps that start together count as one. */
export declare function stepsIn(container: Element, animations: MoverAnimation[]): MoverAnimation[][];
