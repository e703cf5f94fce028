import type { Scale } from './types.js';
/** Text is a CSS value. An object says why there is none. */
type Outcome = string | {
    problem: string;
};
export declare const formatNumber: (value: number) => string;
/** A number continues the steps of the scale's level `1`, and a percentage is a share of its level `100%`. */
export declare function scaledAmount({ levels }: Scale, level: string): string | undefined;
/**
 * The value between a token's brackets, where `_` stands for a space. `samples` are other amounts of its kind.
 * Only what is listed here gets through, so a value can end neither its declaration nor its selector's string.
 */
export declare function bracketedAmount(level: string, samples: string[]): Outcome;
export {};
