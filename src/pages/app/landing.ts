// Where the reader is put on a new page: scroll position and focus.
import { canAnimate, listen, overrideAttribute, overrideStyle, undoAll, type Undo } from '../../runtime/dom/index.js';

export function findAnchor(root: ParentNode, hash = ''): HTMLElement | null {
  let id = hash.slice(1);
  try {
    id = decodeURIComponent(id);
  } catch {
    // A stray % is part of the id.
  }
  if (!id) return null;
  const isNamed = (element: Element): boolean =>
    element.id === id || (element.localName === 'a' && element.getAttribute('name') === id);
  return [...root.querySelectorAll<HTMLElement>('[id],a[name]')].find(isNamed) ?? null;
}

/** For each leaving page, what shifts it by as much as the window has scrolled since it began to leave. */
const pinned = new Set<() => void>();

/** Keeps a leaving page where it was seen, whoever scrolls: we, a router that moves the focus, or the reader. */
export function pin({ style }: HTMLElement): Undo {
  const start = scrollY;
  // Margins, since positioning the page would make it the frame of what is absolutely positioned in it.
  const follow = (): void => {
    style.marginTop = `${scrollY - start}px`;
    style.marginBottom = `${start - scrollY}px`;
  };
  const stop = listen(window, 'scroll', follow);
  pinned.add(follow);
  return () => {
    pinned.delete(follow);
    stop();
  };
}

/** Scrolls at once, unless asked to do it as the page's own `scroll-behavior` says. */
export function scrollToPlace(target: number | Element, behavior: ScrollBehavior = 'instant'): void {
  if (!canAnimate()) return;
  if (typeof target === 'number') scrollTo({ top: target, behavior });
  else target.scrollIntoView({ behavior });
  for (const follow of pinned) follow();
}

/** Focuses the anchor, or the heading, which a screen reader then announces. A page that took focus itself keeps it. */
export function moveFocus(page: HTMLElement, anchor: HTMLElement | null): void {
  if (page.contains(document.activeElement)) return;
  const target = anchor ?? page.querySelector('h1') ?? page;
  if (target.tabIndex < 0) {
    const undos = [overrideAttribute(target, 'tabindex', '-1'), overrideStyle(target, 'outline:none!important')];
    undos.push(listen(target, 'blur', () => undoAll(undos)));
  }
  target.focus({ preventScroll: true });
}
