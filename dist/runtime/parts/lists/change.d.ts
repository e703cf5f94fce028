/** Moves a list from how it was noted to how it is. `sample` is an element in the phrase that gives the timing. */
export declare function glideFromNote(container: Element, sample: Element): void;
