import {
  isPlaying,
  isStill,
  optionsError,
  parts,
  phraseAttributeOf,
  staggerTogether,
  stateOf,
  stopWaiting,
} from '../../core/index.js';
import type { TransitionOptions } from '../../core/index.js';
import { badArgument, canAnimate, isGiven, shared, toElements, undoAll } from '../../dom/index.js';
import type { StyledElement, Target, Undo } from '../../dom/index.js';
import { isInView, ONE_PIXEL, waitForView, type ViewOptions } from './in-view.js';
import { isLandedIn } from './landing.js';
import { oncePerOptions } from './once-per-options.js';
import { playInView } from './play.js';
import { canReach, scaleInsets, shareOf } from './reach.js';

export interface RevealOptions extends TransitionOptions, ViewOptions {
  /** Plays again each time it comes back into view. @default false */
  repeat?: boolean;
  /** Like `repeat`, and plays the exit as it scrolls away. @default false */
  mirror?: boolean;
}

/** With no margin, an exit would play out of sight. */
const MIRROR_MARGIN = '-15% 0px';

/**
 * An element that cannot be scrolled past the middle is near the start or the end of the page. The reader often rests
 * there, so `mirror` shows it whenever it is in sight.
 */
const PAST_THE_MIDDLE = { rootMargin: '-50% 0px', threshold: 1 };

/** The line for leaving lies this share of the way in, so an element that rests on one line does not cross the other. */
const EXIT_SHARE = 0.75;

/** Reveals any number of elements with one set of options, so that those arriving together stagger together. */
function createRevealer(given: RevealOptions): (element: Element) => Undo {
  const { repeat, mirror, root, rootMargin = mirror ? MIRROR_MARGIN : '0px' } = given;
  const options = { ...given, rootMargin };
  const goal = mirror && !given.rootMargin ? { root, ...PAST_THE_MIDDLE } : options;
  const watched = new WeakSet<Element>();
  const exits: IntersectionObserver[] = [];

  /** `inset` is the share of the margin and of the threshold that counts. */
  function observeExits(inset: number, mayLeave: (element: Element) => boolean): void {
    const share = shareOf(options) * inset;
    const onChange = (entries: IntersectionObserverEntry[]): void =>
      depart(entries.flatMap((entry) => (isInView(entry, share) ? [] : entry.target)).filter(mayLeave));
    exits.push(
      new IntersectionObserver(onChange, {
        root,
        rootMargin: scaleInsets(rootMargin, inset),
        threshold: [ONE_PIXEL, share],
      }),
    );
  }

  // One that could never come back in stays while it can be seen.
  if (canAnimate() && mirror) observeExits(EXIT_SHARE, (element) => canReach(element, goal));
  // Inside a negative margin, `repeat` would hide an element while it can be seen.
  if (canAnimate() && (mirror || repeat)) observeExits(0, () => true);

  function stopWatchingExit(element: Element): void {
    for (const observer of exits) observer.unobserve(element);
  }

  function wait(element: Element): void {
    stopWatchingExit(element);
    if (watched.has(element)) waitForView(element, options, show, goal);
  }

  const play = (elements: Element[], mode: 'appear' | 'out', attribute?: string): Promise<boolean> =>
    playInView(
      elements as StyledElement[],
      mode,
      {
        ...given,
        prepare: staggerTogether,
        onFinish: mode === 'out' ? (finished) => finished.forEach(wait) : undefined,
      },
      isGiven(given.xyz) ? attribute : '',
    );

  async function show(elements: Element[], attribute?: string): Promise<void> {
    // One that `enter` or `leave` is playing is left to that.
    await play(
      elements.filter((element) => !isPlaying(element)),
      'appear',
      attribute,
    );
    // Its own motion may take an element out of view, so it is watched again only once at rest.
    const stillWatched = elements.filter((element) => watched.has(element));
    for (const observer of exits) for (const element of stillWatched) observer.observe(element);
  }

  function depart(elements: Element[]): void {
    const gone = elements.filter((element) => watched.has(element) && !isLandedIn(element));
    if (!mirror) {
      gone.forEach(wait);
      return;
    }
    const resting = gone.filter((element) => stateOf(element) === 'resting' && !isStill(element));
    if (resting.length === 0) return;
    resting.forEach(stopWatchingExit);
    parts.forEach((part) => part.onMeasure?.(resting));
    void play(resting, 'out', phraseAttributeOf(resting[0]!));
  }

  return (element) => {
    watched.add(element);
    wait(element);
    return () => {
      watched.delete(element);
      stopWaiting(element);
      stopWatchingExit(element);
    };
  };
}

const revealerFor = /* @__PURE__ */ oncePerOptions(createRevealer);

/** `reveal` for one element, without the checks of its arguments. */
export const revealElement = /* @__PURE__ */ shared((element: Element, options: RevealOptions) =>
  revealerFor(options)(element),
);

/**
 * Hides elements until they are scrolled into view, and then plays their entrance. Returns a function that stops it.
 *
 * @example
 * const stop = reveal('.card', { xyz: 'fade down', repeat: true });
 */
export function reveal(target: Target, options: RevealOptions = {}): Undo {
  const elements = toElements(target);
  const error = optionsError(options, ['repeat', 'mirror', 'root', 'rootMargin', 'threshold']);
  if (error) throw error;
  try {
    const undos = elements.map((element) => revealElement(element, options));
    return () => undoAll(undos);
  } catch {
    throw badArgument('root, rootMargin or threshold', options, 'values for an IntersectionObserver');
  }
}
