import type { MoverAnimation } from './animations.js';
/** Below this many animations the cost is small, and a phrase may as well be changed while it plays. */
export declare const MANY = 20;
/** The first of a list, where `linear()` may hold `calc()`. */
export declare const firstEasingOf: (easings: string) => string | undefined;
/** Replaces the shared keyframe of many animations with its present values. */
export declare function freezeKeyframes(all: MoverAnimation[]): void;
