export type SplitBy = 'words' | 'letters' | 'lines';
export declare const SPLIT_BY: SplitBy[];
export interface Word {
    /** Where it starts in the text. */
    start: number;
    text: string;
    /** Whether a line may break before it although no space stands there. */
    followsWord: boolean;
}
export declare const isRightToLeft: (text: string) => boolean;
export declare const wordsIn: (text: string) => Word[];
/** What a reader takes for letters: an emoji or an accented letter is one. */
export declare const lettersIn: (word: string) => string[];
