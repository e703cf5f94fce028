import type { Clash, Token } from './types.js';
export interface Explanation {
    message: string;
    suggestion?: string;
    /** Whether the word is surely meant as a token. */
    isClose: boolean;
}
/** For a sheet that is made on demand. `ownWords` are the project's own tokens. */
export declare function explainUnknown(word: string, ownWords: string[]): Explanation;
/** For the full sheet, which has the listed levels only. */
export declare const explainUnlisted: (word: string, ownWords: string[]) => string;
/** For a word of the full sheet that the page's sheet does not have. */
export declare const explainLacking: ({ text, mode }: Token) => string;
export declare const explainClash: ({ loser, winner, kind }: Clash) => string;
