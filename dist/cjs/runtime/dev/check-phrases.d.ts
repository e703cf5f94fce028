/** Checks every phrase in the document, once its sheets have loaded, and each one that is written later. */
export declare function checkPhrases(): void;
