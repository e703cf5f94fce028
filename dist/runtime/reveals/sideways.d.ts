/** Calls `play`, which reports when it has started the motion. If that makes a scroller around the elements overflow, it is clipped until the result settles. */
export declare function withoutSidewaysScroll(elements: Element[], play: (clipIfNeeded: () => void) => unknown): Promise<void>;
