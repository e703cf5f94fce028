// Reveals play while the page scrolls, when a frame has no time to spare.
import { afterLayout, styleOf } from '../dom/index.js';
import { animationsOf, type Batch, type Pace, type PartAnimation } from '../play/index.js';

/** Work counts as a stream once this many pieces have each come within `STREAM_GAP` ms of the one before. */
const STREAM_LENGTH = 4;
const STREAM_GAP = 100;

/** In ms. A stream is worked off this often. */
const ROUND = 200;

/** Hands work on at once, unless it comes in a stream. `resume` picks the moment for work that has waited. */
function inRounds<Work>(run: (due: Work[]) => void, resume: (flush: () => void) => void): (work: Work) => void {
  const due: Work[] = [];
  let streak = 0;
  let latest = 0;
  const flush = (): void => run(due.splice(0));
  return (work) => {
    streak = performance.now() - latest < STREAM_GAP ? streak + 1 : 0;
    latest = performance.now();
    due.push(work);
    if (streak < STREAM_LENGTH) flush();
    else if (due.length === 1) setTimeout(() => resume(flush), ROUND);
  };
}

interface Reading {
  batch: Batch;
  follow: (animations: PartAnimation[]) => void;
}

/** Each query for animations sorts all those on the page, so one serves many batches. */
function read(due: Reading[]): void {
  const animations = animationsOf(new Set(due.flatMap(({ batch }) => [...batch.parts.keys()])));
  for (const { batch, follow } of due) follow(animations.filter(({ effect }) => batch.parts.has(effect.target)));
}

const readInRounds = /* @__PURE__ */ inRounds(read, afterLayout);

/** An expansion must be fitted before it is drawn, and a fixed duration counts from its start. */
const isUrgent = ({ parts, options }: Batch): boolean =>
  (options.duration ?? 'auto') !== 'auto' ||
  [...parts.keys()].some((part) => /height|width/.test(styleOf(part).animationName));

export const WHILE_SCROLLING: Pace = {
  read: (batch, follow) =>
    afterLayout(() => (isUrgent(batch) ? read([{ batch, follow }]) : readInRounds({ batch, follow }))),
  // Each end takes a transform away, and so has the page laid out.
  end: /* @__PURE__ */ inRounds(
    (due: (() => void)[]) => due.forEach((end) => end()),
    (flush) => requestAnimationFrame(flush),
  ),
};
