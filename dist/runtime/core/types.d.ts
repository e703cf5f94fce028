/** `in` is an entrance and `out` is an exit. `appear` is the entrance for the first time that an element is shown. */
export type Mode = 'in' | 'out' | 'appear';
/** Milliseconds, or `'auto'` to wait for the element and its nested elements. */
export type Duration = number | 'auto';
export interface TransitionOptions {
    /** Words that replace the element's `xyz` attribute during this call. */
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
     * Removes the element from the page at the end, instead of hiding it.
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
