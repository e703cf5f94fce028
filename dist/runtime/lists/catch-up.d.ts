import { type PartAnimation } from '../play/index.js';
export declare const expansionsIn: (container: Element) => PartAnimation[];
/** Inserting an element restarts its CSS animations. This winds those in `moved` rows on to where they had got. */
export declare function catchUp(container: Element, moved: Set<Node>): void;
