// A negative margin can put the line that an element must cross beyond where the page can be scrolled to.
import { listen, shared, styleOf, undoAll, type Undo } from '../dom/index.js';
import type { ViewOptions } from './in-view.js';
import { oncePerOptions } from './once-per-options.js';

/** Multiplies each negative length of a margin. */
export const scaleInsets = (margin: string, factor: number): string =>
  margin.replace(/-[\d.]+/g, (inset) => String(Number(inset) * factor));

/** How far, in px, everything around an element can still be scrolled, backwards and forwards on one axis. */
function roomAround(element: Element, isAcross: boolean): { before: number; after: number } {
  const room = { before: 0, after: 0 };
  // What is fixed does not move with anything around it.
  const carrierOf = (inner: Element): Element | null =>
    styleOf(inner).position === 'fixed' ? null : inner.parentElement;
  for (let scroller = carrierOf(element); scroller; scroller = carrierOf(scroller)) {
    const { overflow, direction } = styleOf(scroller);
    if (scroller !== document.scrollingElement && !/auto|scroll/.test(overflow)) continue;
    const range = isAcross
      ? scroller.scrollWidth - scroller.clientWidth
      : scroller.scrollHeight - scroller.clientHeight;
    const position = isAcross ? scroller.scrollLeft : scroller.scrollTop;
    const countsFromEnd = position < 0 || (isAcross && direction === 'rtl');
    const before = countsFromEnd ? range + position : position;
    room.before += before;
    room.after += range - before;
  }
  return room;
}

/** Whether scrolling could ever bring enough of an element inside the margin. */
export function canReach(element: Element, { root, rootMargin = '0px', threshold = 0 }: ViewOptions): boolean {
  const { clientWidth, clientHeight } = document.scrollingElement!;
  const view = root instanceof Element ? root.getBoundingClientRect() : new DOMRect(0, 0, clientWidth, clientHeight);
  const box = element.getBoundingClientRect();
  const [top = '', right = top, bottom = top, left = right] = rootMargin.trim().split(/\s+/);

  function isOpen(start: 'x' | 'y', size: 'width' | 'height', ...margins: string[]): boolean {
    const [first, last] = margins.map((margin) => parseFloat(margin) * (margin.endsWith('%') ? view[size] / 100 : 1));
    const { before, after } = roomAround(element, start === 'x');
    const needed = box[size] * Math.min(...[threshold].flat()) + 1;
    const offset = box[start] - view[start];
    return offset + needed - after <= view[size] + last! && offset + box[size] - needed + before >= -first!;
  }
  return isOpen('y', 'height', top, bottom) && isOpen('x', 'width', left, right);
}

/** The elements that are in sight but still outside their margin, each with its check. */
const inSight = new Map<Element, () => void>();
const checks = new WeakMap<Element, () => void>();

/** A page that shrinks, or a window that grows, takes away room to scroll. */
const followSize = /* @__PURE__ */ shared(() => {
  const checkAll = (): void => [...inSight.values()].forEach((check) => check());
  const observer = new ResizeObserver(checkAll);
  observer.observe(document.body ?? document.documentElement);
  const undos = [() => observer.disconnect(), listen(window, 'resize', checkAll)];
  return () => undoAll(undos);
});

const sightObserver = /* @__PURE__ */ oncePerOptions(
  (options: ViewOptions) =>
    new IntersectionObserver((entries) => {
      for (const { target, isIntersecting } of entries) {
        const check = isIntersecting && checks.get(target);
        if (check) inSight.set(target, check);
        else inSight.delete(target);
      }
      for (const { target } of entries) inSight.get(target)?.();
    }, options),
);

/** Calls `onStranded` when an element can be seen, and yet can never get inside its margin. */
export function watchReach(element: Element, options: ViewOptions, onStranded: () => void): Undo {
  const observer = sightObserver({ root: options.root });
  const stopFollowing = followSize(window);
  checks.set(element, () => {
    if (!canReach(element, options)) onStranded();
  });
  observer.observe(element);
  return () => {
    observer.unobserve(element);
    checks.delete(element);
    inSight.delete(element);
    stopFollowing();
  };
}
