import type { Token } from './types.js';
/** Nobody reads the stops of an easing, or how a duration allows for a rest. */
export declare const shorten: (value: string) => string;
/** What a token sets, as CSS. */
export declare const describeToken: (token: Token) => string;
export interface Variable {
    /** Without `--xyz-`. */
    name: string;
    meaning: string;
    /** Whether it also exists as `--xyz-in-NAME`, and so on. */
    hasModes: boolean;
}
/** The words that take their levels from a scale. */
export declare const usersOf: (scale: string) => string[];
/** `isRead` tells whether the stylesheet reads a variable, given its full name. */
export declare function describeVariables(isRead: (name: string) => boolean): Variable[];
