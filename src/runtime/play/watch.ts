// Deciding when a transition is over.
import { styleOf } from '../dom/index.js';
import { animationsOf, longestOf, remainingOf, timingOf, type PartAnimation } from './animations.js';
import { finish, partsOf, settle, type Batch } from './batch.js';
import { durationFor } from './options.js';

/** Like those in a background tab, these would never finish: paused by CSS, in skipped content, or tied to scrolling. */
const isStalled = ({ effect: { target }, timeline }: PartAnimation): boolean =>
  styleOf(target).animationPlayState.includes('paused') ||
  !target.checkVisibility?.({ contentVisibilityAuto: true }) ||
  timeline !== document.timeline;

const isRunning = ({ startTime, timeline }: Animation): boolean => startTime !== null && timeline === document.timeline;

/** In ms. Asking whether an animation is stalled computes styles, so one that runs gets this long to report its end. */
const GRACE = 100;

/** Finishes a batch when its shared keyframes have played, or after its fixed duration. */
export function finishWhenDone(batch: Batch, allAnimations: PartAnimation[]): void {
  const { mode } = batch;
  const animations = allAnimations.filter(({ animationName }) => animationName === `xyz-${mode}-keyframes`);
  const endless = animations.filter((animation) => timingOf(animation).iterations === Infinity);
  const length = longestOf(animations);

  // An exit always ends, so it plays once. An entrance goes on looping.
  if (mode === 'out') for (const { effect } of endless) effect.updateTiming({ iterations: 1 });
  const loops = mode !== 'out' && endless.some((animation) => timingOf(animation).duration > 0);

  const duration = durationFor(batch.options, mode);
  const isMotionOff = animations.length > 0 && length === 0;
  if (typeof duration === 'number' && !isMotionOff) {
    batch.timer = setTimeout(() => finish(batch), duration);
    return;
  }

  // `ready` holds an instant animation for a frame, so that its own events fire.
  void Promise.allSettled(animations.flatMap(({ ready, finished }) => [ready, finished])).then((results) => {
    // Moving an element in the document cancels its animations, and starts new ones. So does splitting its text anew.
    const wasCancelled = batch.owned.size > 0 && results.some(({ status }) => status === 'rejected');
    clearTimeout(batch.timer);
    if (wasCancelled) finishWhenDone(batch, animationsOf(partsOf(batch.owned)));
    else if (batch.options.pace) batch.options.pace.end(() => finish(batch));
    else finish(batch);
  });
  const finishIfStalled = (): void => {
    if (document.hidden || animations.some(isStalled)) finish(batch);
  };
  batch.timer = setTimeout(() => {
    if (loops) settle(batch);
    else if (document.hidden || !animations.every(isRunning)) finishIfStalled();
    else batch.timer = setTimeout(finishIfStalled, remainingOf(animations) + GRACE);
  }, length);
}
