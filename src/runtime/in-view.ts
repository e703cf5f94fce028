import { listen } from './dom.js';
import { shared } from './shared.js';
import type { StyledElement, Undo } from './types.js';
import { undoAll } from './undo.js';

export interface ViewOptions {
  /** As for IntersectionObserver. @default the viewport */
  root?: Element | Document | null;
  /** As for IntersectionObserver: `'0px 0px -20%'` waits until it is a fifth of the way up. @default '0px' */
  rootMargin?: string;
  /** How much of it must be in view, from 0 to 1. @default 0 */
  threshold?: number | number[];
}

type Show = (elements: StyledElement[]) => void;

const WAITING = 'data-xyz-waiting';
const waiting = new WeakMap<Element, [Show, stop: Undo]>();
const made = new WeakMap<object, Record<string, unknown>>();

/** Makes one thing, such as an observer, for all who pass equal options. `kind` tells the things apart. */
export function oncePerOptions<Thing>(kind: string, { root, ...rest }: ViewOptions, make: () => Thing): Thing {
  const things = made.get(root ?? document) ?? {};
  made.set(root ?? document, things);
  return (things[kind + JSON.stringify(rest)] ??= make()) as Thing;
}

export const isLandedIn = (element: Element): boolean => element.matches(':focus-within,:target,:has(:target)');

export const stopWaiting = (element: Element): void => waiting.get(element)?.[1]();

/** Elements that share a callback are handed to it together. */
function arrive(elements: Element[]): void {
  const batches = new Map<Show | undefined, StyledElement[]>();
  for (const element of elements) {
    const show = waiting.get(element)?.[0];
    (batches.get(show) ?? batches.set(show, []).get(show)!).push(element as StyledElement);
    stopWaiting(element);
  }
  for (const [show, batch] of batches) show?.(batch);
}

const followHash = /* @__PURE__ */ shared(() =>
  listen(window, 'hashchange', () => arrive([...document.querySelectorAll(`[${WAITING}]`)].filter(isLandedIn))),
);

function createObserver({ threshold = 0, ...options }: ViewOptions): IntersectionObserver {
  const share = Math.min(...[threshold].flat());
  const isDue = ({
    intersectionRatio,
    boundingClientRect: box,
    rootBounds: view,
  }: IntersectionObserverEntry): boolean =>
    // An element too large to ever reach the threshold is due at first sight.
    intersectionRatio >= share * 0.99 || !view || view.height < box.height * share || view.width < box.width * share;
  return new IntersectionObserver(
    (entries) =>
      arrive(
        entries.flatMap((entry) =>
          (entry.isIntersecting && isDue(entry)) || isLandedIn(entry.target) ? entry.target : [],
        ),
      ),
    { ...options, threshold: [0, share] },
  );
}

/** Hides an element until it is in view, or focus or a hash lands in it. `stopWaiting` shows it without `show`. */
export function waitForView(element: Element, options: ViewOptions, show: Show): void {
  const observer = oncePerOptions('entrances', options, () => createObserver(options));
  stopWaiting(element);
  const undos = [listen(element, 'focusin', () => arrive([element])), followHash(window)];
  element.setAttribute(WAITING, '');
  observer.observe(element);
  waiting.set(element, [
    show,
    () => {
      waiting.delete(element);
      observer.unobserve(element);
      element.removeAttribute(WAITING);
      undoAll(undos);
    },
  ]);
}
