import { type PartAnimation } from '../play/index.js';
/** The animations of the transitions in a list. */
export declare function animationsIn(container: Element): PartAnimation[];
/** Inserting an element restarts its CSS animations. This winds those in `moved` rows on to where they had got. */
export declare function catchUp(container: Element, moved: Set<Node>): void;
