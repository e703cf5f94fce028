/** Calls `play`. If that makes a scroller around the elements overflow, it is clipped until the result settles. */
export declare function withoutSidewaysScroll(elements: Element[], play: () => unknown): Promise<void>;
