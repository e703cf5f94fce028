import {
  badArgument,
  canAnimate,
  shared,
  toElements,
  undoAll,
  type StyledElement,
  type Target,
  type Undo,
} from '../dom/index.js';
import {
  isPlaying,
  optionsError,
  staggerTogether,
  stateOf,
  transition,
  type TransitionOptions,
} from '../play/index.js';
import { isInView, stopWaiting, waitForView, type ViewOptions } from './in-view.js';
import { isLandedIn } from './landing.js';
import { oncePerOptions } from './once-per-options.js';
import { WHILE_SCROLLING } from './pace.js';
import { canReach, scaleInsets } from './reach.js';
import { withoutSidewaysScroll } from './sideways.js';

export interface RevealOptions extends TransitionOptions, ViewOptions {
  /** Plays again each time it comes back into view. @default false */
  repeat?: boolean;
  /** Like `repeat`, and plays the exit as it scrolls away. @default false */
  mirror?: boolean;
}

/** With no margin, an exit would play out of sight. */
const MIRROR_MARGIN = '-15% 0px';

/** The line for leaving lies this share of the way in, so an element that rests on one line does not cross the other. */
const EXIT_SHARE = 0.75;

/** Reveals any number of elements with one set of options, so that those arriving together stagger together. */
function createRevealer(given: RevealOptions): (element: Element) => Undo {
  const { repeat, mirror, root, threshold = 0, rootMargin = mirror ? MIRROR_MARGIN : '0px' } = given;
  const options = { ...given, rootMargin };
  const playing = { ...given, prepare: staggerTogether, pace: WHILE_SCROLLING };
  const watched = new WeakSet<Element>();
  const exits = canAnimate() ? createExitObservers() : [];

  function createExitObservers(): IntersectionObserver[] {
    // Inside a negative margin, `repeat` would hide an element while it can be seen.
    const outOfSight = new IntersectionObserver(
      (entries) => depart(entries.filter(({ isIntersecting }) => !isIntersecting)),
      { root, rootMargin: scaleInsets(rootMargin, 0) },
    );
    if (!mirror) return repeat ? [outOfSight] : [];
    const share = Math.min(...[threshold].flat()) * EXIT_SHARE;
    // One that could never come back in stays while it can be seen.
    const pastLine = new IntersectionObserver(
      (entries) => depart(entries.filter((entry) => !isInView(entry, share) && canReach(entry.target, options))),
      { root, rootMargin: scaleInsets(rootMargin, EXIT_SHARE), threshold: [0, share] },
    );
    return [pastLine, outOfSight];
  }

  function stopWatchingExit(element: Element): void {
    for (const observer of exits) observer.unobserve(element);
  }

  function wait(element: Element): void {
    stopWatchingExit(element);
    if (watched.has(element)) waitForView(element, options, show);
  }

  async function show(elements: StyledElement[], attribute?: string): Promise<void> {
    // One that `enter` or `leave` is playing is left to that.
    const free = elements.filter((element) => !isPlaying(element));
    await transition(free, 'appear', { ...playing, attribute });
    // Its own motion may take an element out of view, so it is watched again only once at rest.
    const stillWatched = elements.filter((element) => watched.has(element));
    for (const observer of exits) for (const element of stillWatched) observer.observe(element);
  }

  function depart(entries: IntersectionObserverEntry[]): void {
    const gone = entries
      .map(({ target }) => target as StyledElement)
      .filter((element) => watched.has(element) && !isLandedIn(element));
    if (!mirror) {
      gone.forEach(wait);
      return;
    }
    const resting = gone.filter((element) => stateOf(element) === 'resting');
    if (resting.length === 0) return;
    resting.forEach(stopWatchingExit);
    const onFinish = (finished: Element[]): void => finished.forEach(wait);
    void withoutSidewaysScroll(resting, () => transition(resting, 'out', { ...playing, onFinish }));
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

const watch = /* @__PURE__ */ shared((element: Element, options: RevealOptions) => revealerFor(options)(element));

/** `reveal` without the checks of its arguments. */
export function revealElements(elements: Element[], options: RevealOptions): Undo {
  const undos = elements.map((element) => watch(element, options));
  return () => undoAll(undos);
}

/** Hides the target until it is scrolled into view, then plays `xyz-appear`. Returns a function that undoes it. */
export function reveal(target: Target, options: RevealOptions = {}): Undo {
  const elements = toElements(target);
  const error = optionsError(options, ['repeat', 'mirror', 'root', 'rootMargin', 'threshold']);
  if (error) throw error;
  try {
    return revealElements(elements, options);
  } catch {
    throw badArgument('root, rootMargin or threshold', options, 'values for an IntersectionObserver');
  }
}
