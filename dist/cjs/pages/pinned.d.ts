import { type Undo } from '../runtime/dom/index.js';
/** The outermost fixed and sticky elements in `parent`, without those that hold `page`. Table cells go with their table. */
export declare function findPinned(parent: Element, page?: Element): HTMLElement[];
/** Keeps a page's fixed and sticky elements where they are while the animation that has just started on it lasts. */
export declare function holdPinned(page: HTMLElement): Undo;
