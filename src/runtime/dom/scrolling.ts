// Scroll positions, which a change of layout may clamp, shift or reset.
import type { Undo } from './undo.js';

export interface Scroll {
  left: number;
  top: number;
}

export type Scrolls = Map<Element, Scroll>;

export const scrollOf = ({ scrollLeft, scrollTop }: Element): Scroll => ({ left: scrollLeft, top: scrollTop });

function scrollTo(element: Element, scroll: Scroll): void {
  const { left, top } = scrollOf(element);
  // Setting the position that it already has would stop a smooth scroll.
  if (left !== scroll.left || top !== scroll.top) element.scrollTo({ ...scroll, behavior: 'instant' });
}

export const restoreScrolls = (scrolls: Scrolls): void =>
  scrolls.forEach((scroll, element) => scrollTo(element, scroll));

/** The positions of an element and of all around it. */
export function scrollsAround(element: Element): Scrolls {
  const scrolls: Scrolls = new Map();
  let around: Element | null | undefined = element;
  while (around) {
    scrolls.set(around, scrollOf(around));
    around = around.parentElement ?? (around.getRootNode() as ShadowRoot).host;
  }
  return scrolls;
}

/** Taking an element out of the document resets the positions in it. The result sets them again. */
export function noteScrollsIn(elements: Element[]): Undo {
  const all = elements.flatMap((element) => [element, ...element.querySelectorAll('*')]);
  const scrolls: Scrolls = new Map(all.map((element) => [element, scrollOf(element)]));
  return () => restoreScrolls(scrolls);
}
