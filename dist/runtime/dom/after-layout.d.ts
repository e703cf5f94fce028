/** It may return a step that writes, which waits until all have read. */
type Reading = () => (() => void) | void;
/**
 * Calls back in the next frame, once the browser has computed style and layout and before it paints. Reading is free
 * then. The first report of a ResizeObserver is the only hook at that moment.
 */
export declare function afterLayout(reading: Reading): void;
export {};
