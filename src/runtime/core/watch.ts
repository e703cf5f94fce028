// Deciding when a transition is over.
import { styleOf } from '../dom/index.js';
import { animationsOf, longestOf, timingOf, type MoverAnimation } from './animations.js';
import { finish, moversOf, settle, type Batch } from './batch.js';
import { durationFor } from './options.js';

/** Like those in a background tab, these would never finish: paused by CSS, in skipped content, or tied to scrolling. */
const isStalled = ({ effect: { target }, timeline }: MoverAnimation): boolean =>
  styleOf(target).animationPlayState.includes('paused') ||
  !target.checkVisibility?.({ contentVisibilityAuto: true }) ||
  timeline !== document.timeline;

/** In ms. Asking whether an animation is stalled computes styles, so it gets this long to report its end. */
const GRACE = 100;

/** Finishes a batch when its shared keyframes have played, or after its fixed duration. */
export function finishWhenDone(batch: Batch, allAnimations: MoverAnimation[]): void {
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
    if (wasCancelled) finishWhenDone(batch, animationsOf(moversOf(batch.owned)));
    else if (batch.options.pickEnd) batch.options.pickEnd(() => finish(batch));
    else finish(batch);
  });
  const onOverdue = (): void => {
    if (loops) settle(batch);
    else if (document.hidden || animations.some(isStalled)) finish(batch);
  };
  batch.timer = setTimeout(onOverdue, loops ? length : length + GRACE);
}
