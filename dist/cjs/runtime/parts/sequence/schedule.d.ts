import { type MoverAnimation } from '../../core/index.js';
/** A share of the step before, or a time after its start. */
export declare const OVERLAP: RegExp;
export declare const needsTurn: (animation: MoverAnimation) => boolean;
/** Puts those of the animations that are in a sequence in order. `areNew` says that none has been seen to move yet. */
export declare function schedule(all: MoverAnimation[], areNew?: boolean): void;
