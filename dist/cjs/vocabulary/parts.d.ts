export interface PartEntry {
    /** The function that the part exports, and adds to `window.XYZ`. */
    call?: string;
    /** Whether that function returns a promise. If not, it returns a function that undoes it. */
    isAsync?: boolean;
    /** The attribute that `init()` hands to the part. */
    attribute?: string;
    /** Any other text in a source file that shows that the part is used. */
    sign?: RegExp;
    /** The words of a phrase that need the part. */
    words?: RegExp;
    /** Whether the part acts unasked: in `swap`, in that and the other calls of the core, or in every transition. */
    joins?: 'swaps' | 'calls' | 'transitions';
    /** Whether its folder exports an `engine`, which the components of the frameworks use. */
    hasEngine?: boolean;
    /** Whether its own function starts transitions. */
    startsTransitions?: boolean;
    /** Whether its folder exports `start`, which its import calls so that an app needs no `init()`. */
    startsItself?: boolean;
}
export declare const PARTS: Record<string, PartEntry>;
/** Whether a part has no sign of its own. It then comes with whatever plays motion. */
export declare const alwaysJoins: ({ joins, sign, words, attribute }: PartEntry) => boolean;
