import { badArgument, optionsError, toElements } from './arguments.js';
import { isLandedIn, oncePerOptions, stopWaiting, waitForView, type ViewOptions } from './in-view.js';
import { shared } from './shared.js';
import { staggerTogether } from './sibling-index.js';
import { playing, transition } from './transition.js';
import type { StyledElement, Target, TransitionOptions, Undo } from './types.js';
import { undoAll } from './undo.js';

export interface RevealOptions extends TransitionOptions, ViewOptions {
  /** Plays again each time it comes back into view. @default false */
  repeat?: boolean;
}

/** Reveals any number of elements with one set of options, so that those arriving together stagger together. */
function createRevealer(options: RevealOptions): (element: Element) => Undo {
  const { repeat, root, rootMargin = '0px' } = options;
  const watched = new WeakSet<Element>();

  const wait = (element: Element): void => {
    exits.unobserve(element);
    waitForView(element, options, show);
  };

  const show = (elements: StyledElement[]): void =>
    // Its own motion may take an element out of view, so it is watched again only once at rest.
    // One that `enter` or `leave` is playing is left to that.
    void transition(
      elements.filter((element) => !playing.has(element)),
      'appear',
      options,
      undefined,
      staggerTogether,
    ).then(() => {
      for (const element of elements) if (repeat && watched.has(element)) exits.observe(element);
    });

  // Negative margins are dropped, so that nothing is hidden again while it can be seen.
  const exits = new IntersectionObserver(
    (entries) => {
      for (const { target, isIntersecting } of entries) {
        if (!isIntersecting && watched.has(target) && !isLandedIn(target)) wait(target);
      }
    },
    { root, rootMargin: rootMargin.replace(/-[\d.]+/g, '0') },
  );

  return (element) => {
    wait(element);
    watched.add(element);
    return () => {
      watched.delete(element);
      stopWaiting(element);
      exits.unobserve(element);
    };
  };
}

const watch = /* @__PURE__ */ shared((element: Element, options: RevealOptions) =>
  oncePerOptions('revealer', options, () => createRevealer(options))(element),
);

/** `reveal` without the checks of its arguments. */
export function revealElements(elements: Element[], options: RevealOptions): Undo {
  const undos = elements.map((element) => watch(element, options));
  return () => undoAll(undos);
}

/** Hides the target until it is scrolled into view, then plays `xyz-appear`. Returns a function that undoes it. */
export function reveal(target: Target, options: RevealOptions = {}): Undo {
  const elements = toElements(target);
  const error = optionsError(options, /^(repeat|root|rootMargin|threshold)$/);
  if (error) throw error;
  try {
    return revealElements(elements, options);
  } catch {
    throw badArgument('root, rootMargin or threshold', 'values for an IntersectionObserver');
  }
}
