import type { PartAnimation } from './animations.js';
import type { Batch } from './batch.js';
type Axis = 'height' | 'width';
export declare const axisOf: ({ animationName }: PartAnimation) => Axis | undefined;
/** The elements that a transition is expanding or collapsing now. */
export declare const expandingNow: Set<Element>;
/** Gives each expansion among the animations a measured end where it needs one, and a companion that keeps its time. */
export declare function fitExpansions({ parts }: Batch, animations: PartAnimation[]): void;
export {};
