import { dropIfEmpty, setStyle, styleOf, type StyledElement } from '../dom/index.js';
import { isDialogOrPopover, isOpen } from './top-layer.js';

/** The inline `display` that `hide` had to overwrite. */
const ownDisplay = new WeakMap<Element, string>();

export const isHidden = (element: Element): boolean =>
  element.hasAttribute('hidden') ||
  (isDialogOrPopover(element) && !isOpen(element)) ||
  styleOf(element).display === 'none';

export function show(element: StyledElement): void {
  element.removeAttribute('hidden');
  if (element.style.display === 'none') {
    element.style.display = ownDisplay.get(element) ?? '';
    dropIfEmpty(element, 'style');
  }
}

export function hide(elements: StyledElement[]): void {
  for (const element of elements) element.setAttribute('hidden', '');
  // Where our stylesheet does not reach, `hidden` loses to any `display` of the page's, and does nothing in SVG.
  const stillShown = elements.filter((element) => element.isConnected && styleOf(element).display !== 'none');
  for (const element of stillShown) {
    ownDisplay.set(element, element.style.display);
    setStyle(element, 'display', 'none');
  }
}
