/** It may return a step that writes, which waits until all have read. */
type Reading = () => (() => void) | void;

const waiting: Reading[] = [];

/**
 * Calls back in the next frame, once the browser has computed style and layout and before it paints. Reading is free
 * then. The first report of a ResizeObserver is the only hook at that moment.
 */
export function afterLayout(reading: Reading): void {
  waiting.push(reading);
  if (waiting.length > 1) return;
  const observer = new ResizeObserver(() => {
    observer.disconnect();
    for (const write of waiting.splice(0).map((read) => read())) write?.();
  });
  observer.observe(document.documentElement);
}
