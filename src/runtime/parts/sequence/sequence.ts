// Sequences that no call plays: those whose classes are in the markup, or are added by other code.
import { parts, type MoverAnimation } from '../../core/index.js';
import {
  badArgument,
  canAnimate,
  listen,
  overrideAttribute,
  report,
  shared,
  toElements,
  undoAll,
} from '../../dom/index.js';
import type { Target, Undo } from '../../dom/index.js';
import { needsTurn, OVERLAP, schedule } from './schedule.js';
import { SEQUENCE, sequencesAround } from './steps.js';

export interface SequenceOptions {
  /**
   * When the next step starts: at a share of the step before, such as `'60%'`, or a time after that one has started,
   * such as `'150ms'` or 150.
   * @default '100%'
   */
  next?: string | number;
}

const EXPECTED = 'a share such as "60%", or a time such as "150ms"';

const follow = /* @__PURE__ */ shared((container: Element) => {
  if (!canAnimate()) return () => {};
  let frame = 0;

  function catchUp(areNew: boolean): void {
    const outermost = sequencesAround(container).at(-1) ?? container;
    const animationsNow = (): MoverAnimation[] => outermost.getAnimations({ subtree: true }) as MoverAnimation[];
    if (!animationsNow().some(needsTurn)) return;
    // Split text knows the delays of its lines only once it has been measured.
    parts.forEach((part) => part.onMeasure?.([outermost]));
    schedule(animationsNow(), areNew);
  }

  /** The event comes before the frame in which they would first be seen to move. One look serves all of a frame. */
  function onStart(): void {
    if (frame) return;
    catchUp(true);
    frame = requestAnimationFrame(() => {
      frame = 0;
    });
  }

  // After the other parts have been wired, so that text is split by then.
  queueMicrotask(() => catchUp(false));
  return listen(container, 'animationstart', onStart);
});

export function wireSequence(container: Element, value: string): Undo {
  if (!/^(true)?$/.test(value) && !OVERLAP.test(value.trim())) report(badArgument(SEQUENCE, value, EXPECTED));
  return follow(container);
}

/**
 * Makes the descendants that animate play one after another. It returns a function that undoes that.
 *
 * @example
 * sequence('#hero', { next: '60%' });
 * await enter('#hero');
 */
export function sequence(container: Target, options: SequenceOptions = {}): Undo {
  const containers = toElements(container, 'container');
  const { next = '100%', ...others } = Object(options) as SequenceOptions;
  const value = typeof next === 'number' ? `${next}ms` : next;
  if (!OVERLAP.test(value) || Object.keys(others).length > 0) {
    throw badArgument('options', options, `{ next } with ${EXPECTED}`);
  }
  const undos = containers.flatMap((element) => [overrideAttribute(element, SEQUENCE, value), follow(element)]);
  return () => undoAll(undos);
}
