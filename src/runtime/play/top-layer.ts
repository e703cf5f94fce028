// Dialogs and popovers, which are opened and closed instead of being shown and hidden.
import { listen } from '../dom/index.js';

export const isDialogOrPopover = (element: Element): element is HTMLElement => element.matches('dialog,[popover]');

export const isOpen = (element: Element): boolean => element.matches('[open],:popover-open');

function isTopmost(element: Element): boolean {
  const root = element.getRootNode() as Document;
  return element === [...root.querySelectorAll(':modal,:popover-open:not([popover=manual])')].at(-1);
}

/** Until the element closes, a request to close it calls `dismiss` instead. */
function interceptEscape(element: HTMLElement, dismiss: () => unknown): void {
  // A popover's closing cannot be cancelled, only the key that causes it.
  const source = element.popover ? document : element;
  const type = element.popover ? 'keydown' : 'cancel';
  const isMeant = (event: Event): boolean =>
    element.popover ? (event as KeyboardEvent).key === 'Escape' && isTopmost(element) : event.target === element;

  const onRequest = (event: Event): void => {
    if (!element.isConnected) {
      stop();
    } else if (isMeant(event) && !event.defaultPrevented) {
      event.preventDefault();
      dismiss();
    }
  };
  // Added as the event sets out, it runs after the page's own listeners, which may prevent it.
  const stop = listen(source, type, () => listen(source, type, onRequest, { once: true }), { capture: true });
  listen(element, 'beforetoggle', stop, { once: true });
}

/** Opens a closed dialog or popover. Escape then calls `dismiss`, instead of closing it at once. */
export function open(element: Element, dismiss: () => unknown): void {
  if (!element.isConnected || !isDialogOrPopover(element) || isOpen(element)) return;
  if (element.popover) element.showPopover();
  else (element as HTMLDialogElement).showModal();
  interceptEscape(element, dismiss);
}

/** Does nothing to an element that is neither a dialog nor a popover. */
export function close(element: Element): void {
  if (element.matches('[popover]:popover-open')) (element as HTMLElement).hidePopover();
  if (element.matches('dialog')) element.close();
}
