// Giving each step its turn. All times are in ms from now.
import { longestOf, remainingOf, timingOf, type MoverAnimation } from '../../core/index.js';
import { styleOf } from '../../dom/index.js';
import { SEQUENCE, sequencesAround, stepsIn } from './steps.js';

/** A share of the step before, or a time after its start. */
export const OVERLAP = /^(\d*\.?\d+)(%|ms|s)$/;

/** Each animation is given its turn once. */
const scheduled = new WeakSet<Animation>();

/** Negative for one that has started. */
const startOf = (animation: Animation): number => timingOf(animation).delay - Number(animation.currentTime);

function postpone(animations: Animation[], time: number): void {
  for (const animation of animations) {
    if (time > 0 && !scheduled.has(animation)) {
      animation.effect!.updateTiming({ delay: timingOf(animation).delay + time });
    }
  }
}

function turnAfter(step: Animation[], container: Element): number {
  const [, amount = 100, unit = '%'] = OVERLAP.exec(container.getAttribute(SEQUENCE)!.trim()) ?? [];
  const start = Math.min(...step.map(startOf));
  if (unit === '%') return start + ((remainingOf(step) - start) * Number(amount)) / 100;
  const motion = styleOf(container).getPropertyValue('--xyz-motion') || 1;
  return start + Number(amount) * (unit === 's' ? 1000 : 1) * Number(motion);
}

function arrange(container: Element, animations: MoverAnimation[], hasBegun: (each: Animation) => boolean): void {
  const own = animations.filter(({ effect }) => effect.target === container);
  const steps = stepsIn(
    container,
    animations.filter((each) => !own.includes(each)),
  );
  const isExit = animations.every(({ animationName }) => !/^xyz-(in|appear)/.test(animationName));
  let turn = 0;
  for (const step of isExit ? steps.reverse() : steps) {
    // One that has been turned around, or has played before the script came, goes on from where it is.
    if (!step.some(hasBegun)) {
      postpone(step, turn);
    }
    if (remainingOf(step) > 0) turn = turnAfter(step, container);
  }
  // The container enters with the first step, so it leaves with the last.
  if (isExit && !own.some(hasBegun)) {
    postpone(own, remainingOf(steps.flat()) - remainingOf(own));
  }
}

/** What is hidden, takes no time or follows the scroll position is no step. */
const takesTime = (animation: MoverAnimation): boolean =>
  animation.animationName?.startsWith('xyz-') &&
  animation.timeline === document.timeline &&
  longestOf([animation]) > 0 &&
  styleOf(animation.effect.target).visibility === 'visible';

export const needsTurn = (animation: MoverAnimation): boolean => !scheduled.has(animation) && takesTime(animation);

/** Puts those of the animations that are in a sequence in order. `areNew` says that none has been seen to move yet. */
export function schedule(all: MoverAnimation[], areNew = false): void {
  const timed = all.filter((animation) => sequencesAround(animation.effect.target).length > 0 && takesTime(animation));
  const containers = new Set(timed.flatMap(({ effect }) => sequencesAround(effect.target).reverse()));
  // A busy browser may have run them for a frame already, which would make each step start that much too early.
  for (const animation of timed) if (areNew && !scheduled.has(animation)) animation.currentTime = 0;
  const hasBegun = (animation: Animation): boolean => !areNew && startOf(animation) < 0;
  // An inner sequence is put in order first, and then moves as one step.
  for (const container of [...containers].reverse()) {
    arrange(
      container,
      timed.filter(({ effect }) => container.contains(effect.target)),
      hasBegun,
    );
  }
  for (const animation of timed) scheduled.add(animation);
}
