export type Declaration = [name: string, value: string];
/** A CSS value, or the variables that a level sets instead of its utility's. */
export type Amount = string | Declaration[];
export interface Scale {
    default: string;
    /** In rising precedence. */
    levels: [name: string, amount: Amount][];
}
/** It sets its `variables` to `base + sign × amount`. The amount is a level of its `scale`, or else its `value`. */
export interface Utility {
    variables: string[];
    base?: number;
    sign: number;
    /** One for each variable, by which its value is multiplied. */
    factors?: string[];
    scale?: string;
    value?: Amount;
    /** The keyframes that it switches on. */
    effect?: string;
}
/** Two tokens of one phrase that set the very same thing. */
export interface Clash {
    loser: Token;
    winner: Token;
}
/** `[mode-]utility[-level]`, taken apart. */
export interface Token {
    text: string;
    mode?: string;
    utility: string;
    level?: string;
    amount: Amount;
    /** False for the levels that only an on-demand sheet has, such as `duration-12`. */
    inFullSheet: boolean;
}
