// Exits for a dialog or popover that the user closes. The core alone opens and closes them.
import { isDialogOrPopover, type Part } from '../../core/index.js';
import { canAnimate } from '../../dom/index.js';
import { interceptClosing, stopIntercepting } from './intercept.js';

/** In a unit test the core only sets `open`. This does what a browser would do besides. */
function pretend(element: HTMLElement, isShown: boolean): void {
  if (element.hasAttribute('popover')) element.style.display = isShown ? 'block' : 'none';
  if (isShown || !element.matches('dialog[open]')) return;
  element.removeAttribute('open');
  element.dispatchEvent(new Event('close'));
}

export const part: Part = {
  name: 'dialogs',
  onShow(element, dismiss) {
    if (!element.isConnected || !isDialogOrPopover(element)) return;
    if (!canAnimate()) pretend(element, true);
    interceptClosing(element, dismiss);
  },
  onHide(element) {
    stopIntercepting(element);
    if (!canAnimate() && isDialogOrPopover(element)) pretend(element, false);
  },
};
