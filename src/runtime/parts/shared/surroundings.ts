// What the elements around a shared one do to it: scroll it, clip it, fade it or take it away.
import { styleOf } from '../../dom/index.js';

type Scroll = Pick<Element, 'scrollLeft' | 'scrollTop' | 'scrollWidth' | 'scrollHeight'>;

const scrollOf = ({ scrollLeft, scrollTop, scrollWidth, scrollHeight }: Element): Scroll => ({
  scrollLeft,
  scrollTop,
  scrollWidth,
  scrollHeight,
});

/** One element as it was at one moment, and through `outer` all around it. */
export interface Layer {
  element: Element;
  outer?: Layer;
  /** Only for one that can scroll. */
  scroll?: Scroll;
  /** Where it was, for one that does not simply move with the scrolling around it. */
  pinnedAt?: DOMRect;
  isFixed: boolean;
  clips: boolean;
  /** Whether it or one around it is playing an exit. */
  isLeaving: boolean;
}

export type ReadLayer = (element: Element) => Layer;

/** Returns a function that reads layers, each only once. It is good for one moment. */
export function createLayerReader(): ReadLayer {
  const layers = new Map<Element, Layer>();
  return function readLayer(element) {
    if (!layers.has(element)) {
      const parent = element.parentElement ?? (element.parentNode as ShadowRoot).host;
      const outer = parent && readLayer(parent);
      const { position, overflow, animationName } = styleOf(element);
      // The overflow of the body is the page's, and an element with no children has nothing to clip.
      const clips = overflow !== 'visible' && element.firstChild !== null && !element.matches('html,body');
      layers.set(element, {
        element,
        outer,
        scroll: clips || element === document.scrollingElement ? scrollOf(element) : undefined,
        pinnedAt: position === 'sticky' ? element.getBoundingClientRect() : undefined,
        isFixed: position === 'fixed',
        clips,
        isLeaving: animationName.startsWith('xyz-out') || Boolean(outer?.isLeaving),
      });
    }
    return layers.get(element)!;
  };
}

/** The browser scrolls by itself to make up for content that comes or goes. That is part of the change, and was never drawn. */
const scrolledBy = (distance: number, mostByChange: number): number =>
  Math.abs(distance) <= mostByChange ? 0 : distance;

/**
 * How far scrolling has moved an element since its layer was read, so that no scroll listener is needed.
 * `moved` is the height of what the change has moved, in px.
 */
export function scrolledSince({ element, outer, pinnedAt, isFixed }: Layer, moved: number): { x: number; y: number } {
  if (isFixed || !outer) return { x: 0, y: 0 };
  const shift = scrolledSince(outer, moved);
  if (outer.scroll) {
    const [then, now] = [outer.scroll, scrollOf(outer.element)];
    // One that is no longer drawn has lost its position together with its size, so it counts as not scrolled.
    shift.x -= scrolledBy(now.scrollLeft - then.scrollLeft, Math.abs(now.scrollWidth - then.scrollWidth));
    shift.y -= scrolledBy(now.scrollTop - then.scrollTop, Math.abs(now.scrollHeight - then.scrollHeight) + moved);
  }
  if (!pinnedAt || !(shift.x || shift.y) || !element.checkVisibility()) return shift;
  const { x, y } = element.getBoundingClientRect();
  return { x: x - pinnedAt.x, y: y - pinnedAt.y };
}

/** The elements that cut an element off at their edges, innermost first. */
export function clippersOf({ outer, isFixed }: Layer): Element[] {
  if (isFixed || !outer) return [];
  return [...(outer.clips ? [outer.element] : []), ...clippersOf(outer)];
}

/** Whether anything around an element has been scrolled since its layer was read. `checked` spares asking twice. */
export function hasScrolled({ outer }: Layer, checked: Set<Layer>): boolean {
  if (!outer || checked.has(outer)) return false;
  checked.add(outer);
  const { scroll, element } = outer;
  const isMoved = scroll && (scroll.scrollTop !== element.scrollTop || scroll.scrollLeft !== element.scrollLeft);
  return Boolean(isMoved) || hasScrolled(outer, checked);
}
