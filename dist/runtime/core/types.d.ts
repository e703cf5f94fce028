/** Which way an element is going. `appear` is an entrance with its own tokens, for a first showing. */
export type Mode = 'in' | 'out' | 'appear';
/** Milliseconds, or `'auto'` to wait for the element and its nested elements. */
export type Duration = number | 'auto';
export interface TransitionOptions {
    /** A phrase that stands in for the element's own during this call. */
    xyz?: string;
    /**
     * When the transition ends: one value, or one per mode.
     * @default 'auto'
     */
    duration?: Duration | {
        [mode in Mode]?: Duration;
    };
}
export interface LeaveOptions extends TransitionOptions {
    /**
     * Detaches the element at the end instead of hiding it.
     * @default false
     */
    remove?: boolean;
}
/** Both at once, the exit first, the entrance first, or both at once in one place. */
export type SwapMode = 'together' | 'out-in' | 'in-out' | 'cross';
export interface SwapOptions extends LeaveOptions {
    /** @default 'together' */
    mode?: SwapMode;
}
/** The type of `xyz:start` and `xyz:end`. */
export type XyzEvent = CustomEvent<{
    mode: Mode;
}>;
declare global {
    interface GlobalEventHandlersEventMap {
        'xyz:start': XyzEvent;
        'xyz:end': XyzEvent;
    }
}
