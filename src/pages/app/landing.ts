// Where the reader is put on a new page: scroll position and focus.
import { listen, overrideAttribute, overrideStyle, undoAll } from '../../runtime/dom/index.js';

export function findAnchor(root: ParentNode, hash = ''): HTMLElement | null {
  let id = hash.slice(1);
  try {
    id = decodeURIComponent(id);
  } catch {
    // A stray % is part of the id.
  }
  return id ? root.querySelector(`#${CSS.escape(id)}, a[name="${CSS.escape(id)}"]`) : null;
}

/** Scrolls at once, and shifts the leaving pages by as much, so that they leave from where they were seen. */
export function scrollUnder(leaving: HTMLElement[], target: number | Element): void {
  const before = scrollY;
  if (typeof target === 'number') scrollTo({ top: target, behavior: 'instant' });
  else target.scrollIntoView({ behavior: 'instant' });
  const moved = scrollY - before;
  for (const { style } of leaving) {
    style.position = 'relative';
    style.top = `${(parseFloat(style.top) || 0) + moved}px`;
  }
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
