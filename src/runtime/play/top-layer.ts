// Dialogs and popovers, which are opened and closed instead of being shown and hidden.
import { canAnimate, listen, undoAll, type Undo } from '../dom/index.js';

export const isDialogOrPopover = (element: Element): element is HTMLElement => element.matches('dialog,[popover]');

export const isOpen = (element: Element): boolean =>
  element.hasAttribute('open') || (canAnimate() && element.matches(':popover-open'));

/** The open elements whose closing is intercepted: when that began, and what stops it. */
const interceptions = new WeakMap<Element, { since: number; stops: Undo[] }>();

const stopIntercepting = (element: Element): void => undoAll(interceptions.get(element)?.stops ?? []);

/** The top layer is in the order of opening. Where that is not known, the order of the document is the best guess. */
function isTopmost(element: Element): boolean {
  const layers = (element.getRootNode() as Document).querySelectorAll(':modal,:popover-open:not([popover=manual])');
  const isOlder = (layer: Element, other: Element): boolean =>
    (interceptions.get(layer)?.since ?? Infinity) < (interceptions.get(other)?.since ?? -Infinity);
  return layers.length > 0 && element === [...layers].reduce((top, layer) => (isOlder(layer, top) ? top : layer));
}

/** Whether it is the dialog that is cancelled, and not a field in it. Then it must not keep its last answer. */
function takeCancel(dialog: HTMLDialogElement, { target }: Event): boolean {
  if (target === dialog) dialog.returnValue = '';
  return target === dialog;
}

/** Whether a form asks its dialog to close, in which case the dialog is given its result. */
function takeResult(dialog: HTMLDialogElement, { target, submitter }: SubmitEvent): boolean {
  const form = target as Element;
  // By attribute, as a field named "method" hides the property.
  const method = submitter?.getAttribute('formmethod') ?? form.getAttribute('method');
  const closes = method?.toLowerCase() === 'dialog' && form.closest('dialog') === dialog;
  if (closes) dialog.returnValue = submitter?.getAttribute('value') ?? dialog.returnValue;
  return closes;
}

/** Until the element closes, a request to close it calls `dismiss` instead. */
function interceptClosing(element: HTMLElement, dismiss: () => unknown): void {
  stopIntercepting(element);
  const stops: Undo[] = [];
  const stop = (): void => undoAll(stops);
  interceptions.set(element, { since: performance.now(), stops });

  function intercept<Kind extends Event>(source: EventTarget, type: string, isMeant: (event: Kind) => boolean): void {
    const onRequest = (event: Kind): void => {
      if (!element.isConnected || !isOpen(element)) {
        stop();
      } else if (!event.defaultPrevented && isMeant(event)) {
        event.preventDefault();
        dismiss();
      }
    };
    // Added as the event sets out, it runs after the page's own listeners, which may prevent it.
    stops.push(listen(source, type, () => listen(source, type, onRequest, { once: true }), { capture: true }));
  }

  if (element.hasAttribute('popover')) {
    // A popover's closing cannot be cancelled, only the key that causes it.
    intercept(
      document,
      'keydown',
      ({ key }: KeyboardEvent) => key === 'Escape' && (!canAnimate() || isTopmost(element)),
    );
  } else {
    intercept(element, 'cancel', (event) => takeCancel(element as HTMLDialogElement, event));
    intercept(element.getRootNode(), 'submit', (event: SubmitEvent) => takeResult(element as HTMLDialogElement, event));
  }
  // Before Chrome 132 a dialog fires only `close`. That comes a task late, when it may be open again.
  const stopIfClosed = (): void => {
    if (!isOpen(element)) stop();
  };
  stops.push(listen(element, 'beforetoggle', stop), listen(element, 'close', stopIfClosed));
}

/** Where nothing is drawn there is no top layer either, so an attribute and a style stand in. */
function pretend(element: HTMLElement, isShown: boolean): void {
  const closes = !isShown && element.matches('dialog[open]');
  element.toggleAttribute('open', isShown);
  if (element.hasAttribute('popover')) element.style.display = isShown ? 'block' : 'none';
  if (closes) element.dispatchEvent(new Event('close'));
}

/** Opens a dialog or popover. Escape, or the submitting of a dialog's form, then calls `dismiss`. */
export function open(element: Element, dismiss: () => unknown): void {
  if (!element.isConnected || !isDialogOrPopover(element)) return;
  if (!canAnimate()) pretend(element, true);
  else if (element.popover && !isOpen(element)) element.showPopover();
  else if (!isOpen(element)) (element as HTMLDialogElement).showModal();
  interceptClosing(element, dismiss);
}

/** Does nothing to an element that is neither a dialog nor a popover. */
export function close(element: Element): void {
  if (!isDialogOrPopover(element)) return;
  stopIntercepting(element);
  if (!canAnimate()) pretend(element, false);
  else if (element.matches(':popover-open')) element.hidePopover();
  else if (element.matches('dialog')) element.close();
}
