// Escape and a dialog's form would close it at once. This makes them play its exit first.
import { isOpen } from '../../core/index.js';
import { canAnimate, listen, undoAll, type Undo } from '../../dom/index.js';

/** The open elements whose closing is intercepted: when that began, and what stops it. */
const interceptions = new WeakMap<Element, { since: number; stops: Undo[] }>();

export const stopIntercepting = (element: Element): void => undoAll(interceptions.get(element)?.stops ?? []);

/** The top layer is in the order of opening. Where that is not known, the order of the document is the best guess. */
function isTopmost(element: Element): boolean {
  const layers = (element.getRootNode() as Document).querySelectorAll(':modal,:popover-open:not([popover=manual])');
  const isOlder = (layer: Element, other: Element): boolean =>
    (interceptions.get(layer)?.since ?? Infinity) < (interceptions.get(other)?.since ?? -Infinity);
  return layers.length > 0 && element === [...layers].reduce((top, layer) => (isOlder(layer, top) ? top : layer));
}

/** The arguments of the call of `requestClose` that is under way. Its `cancel` event does not carry them. */
let requested: [answer?: string] | undefined;

function noteRequests(dialog: HTMLDialogElement): Undo {
  if (!('requestClose' in dialog)) return () => {};
  const requestClose = dialog.requestClose.bind(dialog);
  dialog.requestClose = (...input) => {
    requested = input;
    requestClose(...input);
    requested = undefined;
  };
  return () => Reflect.deleteProperty(dialog, 'requestClose');
}

/** Whether it is the dialog that is cancelled, and not a field in it. After Escape it must not keep its last answer. */
function takeCancel(dialog: HTMLDialogElement, { target }: Event): boolean {
  if (target === dialog) dialog.returnValue = requested ? (requested[0] ?? dialog.returnValue) : '';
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
export function interceptClosing(element: HTMLElement, dismiss: () => unknown): void {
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
    stops.push(noteRequests(element as HTMLDialogElement));
    intercept(element, 'cancel', (event) => takeCancel(element as HTMLDialogElement, event));
    intercept(element.getRootNode(), 'submit', (event: SubmitEvent) => takeResult(element as HTMLDialogElement, event));
  }
  // Before Chrome 132 a dialog fires only `close`. That comes a task late, when it may be open again.
  const stopIfClosed = (): void => {
    if (!isOpen(element)) stop();
  };
  stops.push(listen(element, 'beforetoggle', stop), listen(element, 'close', stopIfClosed));
}
