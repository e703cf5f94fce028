// The state 'waiting': how an element gets into it, and out again.
import {
  afterLayout,
  canAnimate,
  groupBy,
  listen,
  shared,
  undoAll,
  type StyledElement,
  type Undo,
} from '../dom/index.js';
import { lifeOf, phraseAttributeOf, type Waiting } from '../play/index.js';
import { isLandedIn, noteAnchors } from './landing.js';
import { oncePerOptions } from './once-per-options.js';
import { watchReach } from './reach.js';
import { withoutSidewaysScroll } from './sideways.js';

export interface ViewOptions {
  /** As for IntersectionObserver. @default the viewport */
  root?: Element | Document | null;
  /** As for IntersectionObserver: `'0px 0px -20%'` waits until it is a fifth of the way up. @default '0px' */
  rootMargin?: string;
  /** How much of it must be in view, from 0 to 1. @default 0 */
  threshold?: number | number[];
}

/** The stylesheet makes an element with this attribute transparent. */
const WAITING = 'data-xyz-waiting';

/** An observer may report a share that is a rounding error below the threshold that it has just crossed. */
const NEARLY = 0.99;

export const stopWaiting = (element: Element): void => lifeOf(element).waiting?.stop();

/** Takes the attribute off all that waits, which goes on waiting. */
export function unmarkWaiting(root: ParentNode): Undo {
  const marked = [...root.querySelectorAll(`[${WAITING}]`)];
  for (const element of marked) element.removeAttribute(WAITING);
  return () => {
    for (const element of marked) if (lifeOf(element).waiting) element.setAttribute(WAITING, '');
  };
}

const nextFrame = (): Promise<unknown> => new Promise(requestAnimationFrame);

/** Elements that share a callback are handed to it together. */
function show(elements: Element[], attribute: string): Promise<unknown> {
  const batches = groupBy(new Set(elements as StyledElement[]), (element) => lifeOf(element).waiting?.show);
  elements.forEach(stopWaiting);
  return Promise.all([...batches].map(([show, batch]) => show?.(batch, attribute)));
}

/** Reads now, and writes at `moment`, if one is given. */
function arrive(elements: Element[], moment?: Promise<unknown>): void {
  if (elements.length === 0) return;
  const attribute = phraseAttributeOf(elements[0]!);
  const holdAnchors = noteAnchors(elements);
  void withoutSidewaysScroll(elements, async (clipIfNeeded) => {
    if (moment) await moment;
    const playing = show(elements, attribute);
    holdAnchors();
    clipIfNeeded();
    return playing;
  });
}

const stranded: Element[] = [];

/** Those that are found in one go then stagger together. */
function arriveSoon(element: Element): void {
  stranded.push(element);
  queueMicrotask(() => arrive(stranded.splice(0), nextFrame()));
}

const followHash = /* @__PURE__ */ shared(() =>
  listen(window, 'hashchange', () => arrive([...document.querySelectorAll(`[${WAITING}]`)].filter(isLandedIn))),
);

export function isInView(entry: IntersectionObserverEntry, share: number): boolean {
  const { boundingClientRect: box, rootBounds: view } = entry;
  // An element too large to ever reach the threshold counts at first sight.
  const isTooLarge = !view || view.height < box.height * share || view.width < box.width * share;
  return entry.isIntersecting && (isTooLarge || entry.intersectionRatio >= share * NEARLY);
}

const observerFor = /* @__PURE__ */ oncePerOptions(({ threshold = 0, ...options }: ViewOptions) => {
  const share = Math.min(...[threshold].flat());
  const onChange = (entries: IntersectionObserverEntry[]): void => {
    const due = entries.filter((entry) => isInView(entry, share) || isLandedIn(entry.target));
    // It reads where that is free, and writes at the start of a frame, where reveals also end: one layout serves both.
    const elements = due.map(({ target }) => target);
    if (elements.length > 0) afterLayout(() => arrive(elements, nextFrame()));
  };
  return new IntersectionObserver(onChange, { ...options, threshold: [0, share] });
});

/** Hides an element until it is in view, or focus or a hash lands in it. `stopWaiting` shows it without `show`. */
export function waitForView(element: Element, options: ViewOptions, show: Waiting['show']): void {
  if (!canAnimate()) {
    show([element as StyledElement]);
    return;
  }
  const observer = observerFor(options);
  const life = lifeOf(element);
  stopWaiting(element);
  const undos = [listen(element, 'focusin', () => arrive([element])), followHash(window)];
  if (options.rootMargin?.includes('-')) undos.push(watchReach(element, options, () => arriveSoon(element)));
  element.setAttribute(WAITING, '');
  observer.observe(element);
  life.waiting = {
    show,
    stop() {
      life.waiting = undefined;
      observer.unobserve(element);
      element.removeAttribute(WAITING);
      undoAll(undos);
    },
  };
}
