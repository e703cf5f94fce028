// Reveals play while the page scrolls, when a frame has no time to spare. Each start makes the browser paint, and each
// end makes it lay the page out. So in a dense stream of reveals, both are done in rounds.

/** Arrivals count as a stream once this many have each come within `STREAM_GAP` ms of the one before. */
const STREAM_LENGTH = 8;
const STREAM_GAP = 70;

/** In ms. */
const ROUND = 100;

const due: (() => void)[] = [];
let streak = 0;
let latest = 0;

const runInNextFrame = (): number => requestAnimationFrame(() => due.splice(0).forEach((step) => step()));

/** Takes a step at the start of the next frame, or of the next round. */
export function soon(step: () => void): void {
  const now = performance.now();
  streak = now - latest < STREAM_GAP ? streak + 1 : 0;
  latest = now;
  if (due.push(step) > 1) return;
  if (streak < STREAM_LENGTH) runInNextFrame();
  else setTimeout(runInNextFrame, ROUND);
}
