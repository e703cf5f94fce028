// Dialogs and popovers, which are opened and closed instead of being shown and hidden.
import { canAnimate } from '../dom/index.js';

export const isDialogOrPopover = (element: Element): element is HTMLElement => element.matches('dialog,[popover]');

export const isOpen = (element: Element): boolean =>
  element.hasAttribute('open') || (canAnimate() && element.matches(':popover-open'));

/** Opens or closes a dialog or popover, and does nothing to any other element. */
export function setOpen(element: Element, shouldBeOpen: boolean): void {
  if (!isDialogOrPopover(element) || isOpen(element) === shouldBeOpen) return;
  // Where nothing is drawn there is no top layer either.
  if (!canAnimate()) element.toggleAttribute('open', shouldBeOpen);
  // A dialog that is also a popover may have been opened as either.
  else if (element.popover && !element.hasAttribute('open')) element.togglePopover(shouldBeOpen);
  else if (shouldBeOpen) (element as HTMLDialogElement).showModal();
  else (element as HTMLDialogElement).close();
}
