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
import { isPlaying, optionsError, staggerTogether, transition, type TransitionOptions } from '../play/index.js';
import { stopWaiting, waitForView, type ViewOptions } from './in-view.js';
import { isLandedIn } from './landing.js';
import { oncePerOptions } from './once-per-options.js';

export interface RevealOptions extends TransitionOptions, ViewOptions {
  /** Plays again each time it comes back into view. @default false */
  repeat?: boolean;
}

const withoutNegatives = (margin: string): string => margin.replace(/-[\d.]+/g, '0');

/** Reveals any number of elements with one set of options, so that those arriving together stagger together. */
function createRevealer(options: RevealOptions): (element: Element) => Undo {
  const { repeat, root, rootMargin = '0px' } = options;
  const watched = new WeakSet<Element>();

  function wait(element: Element): void {
    exits?.unobserve(element);
    waitForView(element, options, show);
  }

  async function show(elements: StyledElement[]): Promise<void> {
    // One that `enter` or `leave` is playing is left to that.
    const free = elements.filter((element) => !isPlaying(element));
    await transition(free, 'appear', { ...options, prepare: staggerTogether });
    // Its own motion may take an element out of view, so it is watched again only once at rest.
    for (const element of elements) if (repeat && watched.has(element)) exits?.observe(element);
  }

  function onExit(entries: IntersectionObserverEntry[]): void {
    for (const { target, isIntersecting } of entries) {
      if (!isIntersecting && watched.has(target) && !isLandedIn(target)) wait(target);
    }
  }

  // A negative margin would hide an element again while it can be seen.
  const exitOptions = { root, rootMargin: withoutNegatives(rootMargin) };
  const exits = canAnimate() ? new IntersectionObserver(onExit, exitOptions) : undefined;

  return (element) => {
    wait(element);
    watched.add(element);
    return () => {
      watched.delete(element);
      stopWaiting(element);
      exits?.unobserve(element);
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
  const error = optionsError(options, ['repeat', 'root', 'rootMargin', 'threshold']);
  if (error) throw error;
  try {
    return revealElements(elements, options);
  } catch {
    throw badArgument('root, rootMargin or threshold', options, 'values for an IntersectionObserver');
  }
}
