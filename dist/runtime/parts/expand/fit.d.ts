import { type Batch, type MoverAnimation } from '../../core/index.js';
/** The elements that a transition is expanding or collapsing now. */
export declare const expandingNow: Set<Element>;
/** Gives each expansion among the animations a measured end where it needs one, and a companion that keeps its time. */
export declare function fitExpansions({ movers }: Pick<Batch, 'movers'>, animations: MoverAnimation[]): void;
