import type { Scale, Token } from './types.js';
/** The one word that is no utility: it keeps the outer context. */
export declare const INHERIT = "inherit";
export declare const inMode: (name: string, mode?: string) => string;
/** A name without a mode, and with each. */
export declare const formsOf: (name: string) => string[];
export declare function splitMode(word: string, modes?: string[]): {
    mode?: string;
    rest: string;
};
export declare const wordsOf: (phrase: string) => string[];
export declare const scaleOf: (utility: string) => Scale | undefined;
/** A utility's tokens in the full sheet, without a mode. */
export declare const tokensOf: (utility: string) => string[];
/** Whether a token is a `hover-` or `press-` word. */
export declare const followsPointer: ({ mode }: Pick<Token, "mode">) => boolean;
/** Whether a utility exists in a mode, or after `hover-` or `press-`. */
export declare const hasForm: (utility: string, mode?: string) => boolean;
/** Every token of the full sheet, the plain forms first. */
export declare function allTokens(): string[];
/** The `hover-` and `press-` form of every listed level, of which the full sheet has only some. */
export declare const allPointerTokens: () => string[];
/** The parts of a word that is spelled like a token, whether or not they go together. */
export declare const partsOf: (word: string) => Partial<Pick<Token, "breakpoint" | "mode" | "utility" | "level">>;
export declare function parseToken(text: string): Token | undefined;
/** Whether a token gives way to a user's own word with its spelling. */
export declare const yields: ({ mode, utility, level }: Token) => boolean;
/** Why the value in a word's brackets is refused, if that is what keeps it from being a token. */
export declare function valueProblem(word: string): string | undefined;
