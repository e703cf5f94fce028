/** The first of the choices that are most like `word`, and whether it is so alike that `word` is surely a typo. */
export declare function nearest(word: string, choices: string[]): {
    choice: string;
    isClose: boolean;
};
/** A sentence that offers the nearest choice, with a space after it. It is empty unless that choice is close. */
export declare function hintFor(word: string, choices: string[]): string;
