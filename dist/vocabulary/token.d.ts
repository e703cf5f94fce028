import type { Scale, Token } from './types.js';
/** The one word that is no utility: it keeps the outer context. */
export declare const INHERIT = "inherit";
export declare const inMode: (name: string, mode?: string) => string;
/** A name without a mode, and with each. */
export declare const formsOf: (name: string) => string[];
export declare function splitMode(word: string): {
    mode?: string;
    rest: string;
};
export declare const wordsOf: (phrase: string) => string[];
export declare const scaleOf: (utility: string) => Scale | undefined;
/** A utility's tokens in the full sheet, without a mode. */
export declare const tokensOf: (utility: string) => string[];
/** Every token of the full sheet, the plain forms first. */
export declare function allTokens(): string[];
export declare function parseToken(text: string): Token | undefined;
/** Whether a token gives way to a user's own word with its spelling. */
export declare const yields: ({ utility, level }: Token) => boolean;
/** Why the value in a word's brackets is refused, if that is what keeps it from being a token. */
export declare function valueProblem(word: string): string | undefined;
