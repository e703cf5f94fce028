/** The tokens that mean what an unknown word seems to. They keep its mode and its level where they can. */
export declare function tokensMeaning(word: string): string[];
