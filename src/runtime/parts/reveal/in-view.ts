// The state 'waiting': how an element gets into it, and out again.
import { lifeOf, parts, phraseAttributeOf, stopWaiting, type Waiting } from '../../core/index.js';
import { afterLayout, canAnimate, groupBy, listen, shared, undoAll } from '../../dom/index.js';
import type { StyledElement, Undo } from '../../dom/index.js';
import { isLandedIn, noteAnchors } from './landing.js';
import { oncePerOptions } from './once-per-options.js';
import { soon } from './pace.js';
import { canReach, scaleInsets, shareOf } from './reach.js';
import { isHeld, isVeiled, watchVeils } from './veils.js';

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

/** Takes the attribute off all that waits, which goes on waiting. */
export function unmarkWaiting(root: ParentNode): Undo {
  const marked = [...root.querySelectorAll(`[${WAITING}]`)];
  for (const element of marked) element.removeAttribute(WAITING);
  return () => {
    for (const element of marked) if (lifeOf(element).waiting) element.setAttribute(WAITING, '');
  };
}

/** An observer counts touching the edge as being in view. This share is one pixel of any element. */
export const ONE_PIXEL = 1e-9;

/** What the observers last said of an element that waits. */
interface Watch {
  /** What it must be able to reach, or else arrive as soon as it is in sight. */
  goal: ViewOptions;
  isInSight?: boolean;
  isInsideMargin?: boolean;
}

const watches = new WeakMap<Element, Watch>();

/** The waiting elements that are in sight, or that focus or a hash has landed in. */
const candidates = new Set<Element>();

let isCheckAsked = false;
/** The page has just loaded, and the observers have not yet told what its last images have moved. */
let isSettling = false;
let stopWatchingVeils: Undo | undefined;

function isDue(element: Element): boolean {
  const { goal, isInsideMargin } = watches.get(element)!;
  if (isHeld(element)) return false;
  return isLandedIn(element) || (!isVeiled(element) && (isInsideMargin || !canReach(element, goal)));
}

/** Reads now, where that is free, and writes at the start of a frame. Elements that share a callback get it together. */
function arrive(elements: Element[]): void {
  const attribute = phraseAttributeOf(elements[0]!);
  const holdAnchors = noteAnchors(elements);
  parts.forEach((part) => part.onMeasure?.(elements));
  soon(() => {
    const batches = groupBy(elements as StyledElement[], (element) => lifeOf(element).waiting?.show);
    elements.forEach(stopWaiting);
    batches.forEach((batch, show) => show?.(batch, attribute));
    holdAnchors();
  });
}

function check(): void {
  isCheckAsked = false;
  if (isSettling) return;
  const due = [...candidates].filter(isDue);
  for (const element of due) candidates.delete(element);
  stopWatchingVeils?.();
  stopWatchingVeils = candidates.size > 0 ? watchVeils([...candidates], askForLaterCheck) : undefined;
  if (due.length > 0) arrive(due);
}

function askForCheck(): void {
  if (!isCheckAsked) afterLayout(check);
  isCheckAsked = true;
}

/** What unveils an element may also have moved it, which the observers tell only after the next frame. */
function askForLaterCheck(cause?: unknown): void {
  const isLoad = (cause as Event | undefined)?.type === 'load';
  isSettling ||= isLoad;
  requestAnimationFrame(() =>
    requestAnimationFrame(() => {
      if (isLoad) isSettling = false;
      askForCheck();
    }),
  );
}

function update(element: Element, news?: Partial<Watch>): void {
  const watch = watches.get(element);
  if (!watch) return;
  const { isInSight, isInsideMargin } = Object.assign(watch, news);
  if (isInSight || isInsideMargin || isLandedIn(element)) candidates.add(element);
  else if (!candidates.delete(element)) return;
  askForCheck();
}

const followLandings = /* @__PURE__ */ shared(() => {
  const stops = [
    listen(window, 'focusin', (event) => (event.composedPath() as Element[]).forEach((element) => update(element))),
    listen(window, 'hashchange', () => document.querySelectorAll(`[${WAITING}]`).forEach((element) => update(element))),
  ];
  return () => undoAll(stops);
});

export function isInView(entry: IntersectionObserverEntry, share: number): boolean {
  const { boundingClientRect: box, rootBounds: view, intersectionRatio } = entry;
  // An element too large to ever reach the threshold counts at first sight.
  const isTooLarge = !view || view.height < box.height * share || view.width < box.width * share;
  return intersectionRatio > (isTooLarge ? 0 : share * NEARLY);
}

/** With a negative margin, a second observer finds what is in sight but may never get inside the margin. */
const observersFor = /* @__PURE__ */ oncePerOptions((options: ViewOptions) => {
  const { root, rootMargin = '0px' } = options;
  const observe = (key: 'isInSight' | 'isInsideMargin', margin: string, share: number): IntersectionObserver =>
    new IntersectionObserver(
      (entries) => entries.forEach((entry) => update(entry.target, { [key]: isInView(entry, share) })),
      {
        root,
        rootMargin: margin,
        threshold: [ONE_PIXEL, share],
      },
    );
  const inside = observe('isInsideMargin', rootMargin, shareOf(options));
  return rootMargin.includes('-') ? [inside, observe('isInSight', scaleInsets(rootMargin, 0), 0)] : [inside];
});

/** Hides an element until it can be seen, or focus or a hash lands in it. `stopWaiting` shows it without `show`. */
export function waitForView(element: Element, options: ViewOptions, show: Waiting['show'], goal = options): void {
  if (!canAnimate()) {
    show([element as StyledElement]);
    return;
  }
  const observers = observersFor(options);
  const life = lifeOf(element);
  stopWaiting(element);
  const stopFollowing = followLandings(window);
  element.setAttribute(WAITING, '');
  watches.set(element, { goal });
  for (const observer of observers) observer.observe(element);
  life.waiting = {
    show,
    stop() {
      life.waiting = undefined;
      for (const observer of observers) observer.unobserve(element);
      element.removeAttribute(WAITING);
      watches.delete(element);
      if (candidates.delete(element)) askForCheck();
      stopFollowing();
    },
  };
}
