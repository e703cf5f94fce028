import { type MoverAnimation } from '../../core/index.js';
export declare function expansionsIn(container: Element): MoverAnimation[];
/** Inserting an element restarts its CSS animations. This winds those in `moved` rows on to where they had got. */
export declare function catchUp(container: Element, moved: Set<Node>): void;
