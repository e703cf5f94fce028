// Pieces play in place of their element, so they keep its time.
import { listen, undoAll, type Undo } from '../../dom/index.js';
import { ACTIVE, animationsOf, lifeOf, piecesOrSelf, RESTED } from '../../core/index.js';

/** A class in the markup stays on for good, and Chromium cannot find text across boxes. */
export function restAfterEntrance(element: Element): Undo {
  let timer = 0;
  const restIfDone = (): void => {
    const animations = element.getAnimations({ subtree: true }) as CSSAnimation[];
    const isDone = ({ playState, animationName }: CSSAnimation): boolean =>
      playState === 'finished' && !animationName?.startsWith('xyz-out');
    element.toggleAttribute(RESTED, animations.length > 0 && animations.every(isDone));
  };
  const wake = (): void => {
    clearTimeout(timer);
    element.removeAttribute(RESTED);
  };
  const onEnd = (): void => {
    clearTimeout(timer);
    timer = setTimeout(restIfDone, 100);
  };
  // Text from a server may have played before it was hydrated.
  if (element.closest('.xyz-in,.xyz-appear')) onEnd();
  const undos = [
    wake,
    listen(element, 'animationend', onEnd),
    listen(element, 'animationstart', wake),
    listen(element, 'xyz:start', wake),
  ];
  return () => undoAll(undos);
}

/** By `performance.now()`. For a class in the markup, that is about when it began to play. */
const firstSplit = new WeakMap<Element, number>();

export function forgetSplit(element: Element): void {
  firstSplit.delete(element);
}

function timedAnimationsOf(element: Element): Animation[] {
  const pieces = new Set(piecesOrSelf(element as HTMLElement));
  return animationsOf(pieces, 'xyz-').filter(({ timeline }) => timeline === document.timeline);
}

/** New pieces would start from the beginning. This winds them on to where those before them had got. */
export function resume(element: Element): void {
  const owner = element.closest(ACTIVE);
  const animations = owner ? timedAnimationsOf(element) : [];
  const since = firstSplit.get(element);
  if (since === undefined || document.readyState === 'loading') {
    // Pieces from a server have started already.
    firstSplit.set(element, Number(animations[0]?.startTime ?? performance.now()));
    return;
  }
  if (!owner) return;
  const elapsed = performance.now() - (lifeOf(owner).playing?.startTime ?? since);
  for (const animation of animations) animation.currentTime = Math.max(Number(animation.currentTime), elapsed);
}
