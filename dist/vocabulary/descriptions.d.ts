export interface Description {
    /** One line about the entrance. An exit is the same in reverse. */
    text: string;
    /** The words for a preview, if the word needs others beside it to be seen. */
    example?: string;
}
/** By topic, and then by word. */
export declare const DESCRIPTIONS: Record<string, Record<string, Description>>;
