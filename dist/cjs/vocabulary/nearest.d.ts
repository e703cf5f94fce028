/** The first of the choices that are most like `word`, and whether it is so alike that `word` is surely a typo. */
export declare function nearest(word: string, choices: string[]): {
    choice: string;
    isClose: boolean;
};
