// Pieces play in place of their element, so they keep its time.
import { listen, type Undo } from '../../dom/index.js';
import { ACTIVE, animationsOf, isPlaying, lifeOf, piecesOrSelf, RESTED } from '../../core/index.js';

/** In ms. The pieces of a stagger end one by one, and are looked at this often. */
const CHECK_TIME = 100;

/** A class in the markup stays on for good, and Chromium cannot find text across boxes. */
export function restAfterEntrance(element: Element): Undo {
  // It waits for one thing at a time, as a listener would be called for each of thousands of pieces.
  let stopWaiting: Undo | undefined;

  function waitFor(type: string, next: () => void): void {
    stopWaiting?.();
    stopWaiting = listen(element, type, next, { once: true });
  }

  function wake(): void {
    element.removeAttribute(RESTED);
    waitFor('animationend', checkSoon);
  }

  function checkSoon(): void {
    const timer = setTimeout(restIfDone, CHECK_TIME);
    stopWaiting?.();
    stopWaiting = () => clearTimeout(timer);
  }

  function restIfDone(): void {
    // A transition takes its class off itself.
    const animations = (isPlaying(element) ? [] : element.getAnimations({ subtree: true })) as CSSAnimation[];
    const isDone = ({ playState, animationName }: CSSAnimation): boolean =>
      playState === 'finished' && !animationName?.startsWith('xyz-out');
    if (element.toggleAttribute(RESTED, animations.length > 0 && animations.every(isDone))) {
      waitFor('animationstart', wake);
    } else wake();
  }

  wake();
  // Text from a server may have played before it was hydrated.
  if (element.closest('.xyz-in,.xyz-appear')) checkSoon();
  const stopListening = listen(element, 'xyz:start', wake);
  return () => {
    wake();
    stopWaiting!();
    stopListening();
  };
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
