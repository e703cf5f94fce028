import type { Boxes } from './layout.js';
/**
 * Each frame of a change of size lays the page out. When a frame grows out of view and that moves none of its rows,
 * only the start can be seen, so the rest is left out.
 */
export declare function endOutOfSight(growth: Animation, frame: Element, start: Boxes, rest: Boxes): void;
