import { timingOf, type PartAnimation } from './animations.js';
import { styleOf } from './dom.js';

/** Like those in a background tab, these would never finish: paused by CSS, in skipped content, or tied to scrolling. */
const isStalled = ({ effect: { target }, timeline }: PartAnimation): boolean =>
  /paused/.test(styleOf(target).animationPlayState) ||
  !target.checkVisibility?.({ contentVisibilityAuto: true }) ||
  timeline != document.timeline;

/**
 * Calls `done` when the animations have ended, or after `duration` if that is a number, and maybe again later.
 * For an entrance that loops, `done(true)` comes after its first round. Returns its timer.
 */
export function watch(
  animations: PartAnimation[],
  leaving: boolean,
  duration: unknown,
  done: (loops?: boolean) => void,
): number {
  let longest = 0;
  let loops = false;

  for (const animation of animations) {
    const timing = timingOf(animation);
    if (timing.iterations == Infinity) {
      timing.iterations = 1;
      if (leaving) animation.effect.updateTiming({ iterations: 1 });
      else loops ||= timing.duration > 0;
    }
    longest = Math.max(longest, timing.delay + timing.duration * timing.iterations);
  }

  // With motion off the animations take no time, and a fixed duration is not waited for either.
  if (typeof duration == 'number' && (longest || !animations[0])) return setTimeout(done, duration);

  // `ready` holds an instant animation for a frame, so that its own events fire.
  void Promise.allSettled(animations.flatMap(({ ready, finished }) => [ready, finished])).then(() => done());
  return setTimeout(() => (loops || document.hidden || animations.some(isStalled)) && done(loops), longest);
}
