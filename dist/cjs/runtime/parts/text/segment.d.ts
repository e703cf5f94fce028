export type SplitBy = 'words' | 'letters' | 'lines';
export declare const SPLIT_BY: SplitBy[];
export interface Word {
    /** Where it starts in the text. */
    start: number;
    text: string;
    /** Whether a line may break before it although no space stands there. */
    followsWord: boolean;
}
/** Scripts that put no spaces between words. */
export declare const UNSPACED: RegExp;
/** Punctuation by itself has none, and takes its place from what is around it. */
export type Direction = 'ltr' | 'rtl' | 'none';
/** A number goes the way of the word before it, or at the start, of the first word. */
export declare function directionsOf(words: Word[]): Direction[];
export declare const wordsIn: (text: string, by?: SplitBy) => Word[];
/** What a reader takes for letters: an emoji or an accented letter is one. */
export declare function lettersIn(word: string, direction: Direction): string[];
