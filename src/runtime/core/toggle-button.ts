// `data-xyz-toggle`. It plugs in as a part does, so that a script for a page with no such button can leave it out.
import { badArgument, canAnimate, listen, shared, undoAll } from '../dom/index.js';
import { enter, isAway, toggle } from './calls.js';
import type { Part } from './parts.js';

const TOGGLE_ATTRIBUTE = 'data-xyz-toggle';

type Button = HTMLButtonElement & { commandForElement?: Element | null };

/** Each wired button, with the element that its `aria-expanded` follows. */
const buttons = new Map<Element, Element | undefined>();

function targetsOf(button: Element): NodeListOf<Element> | undefined {
  try {
    return (button.getRootNode() as ParentNode).querySelectorAll(button.getAttribute(TOGGLE_ATTRIBUTE)!);
  } catch {
    // Reported on a click, so that one bad button neither floods the console nor stops the others.
  }
}

function syncButton(button: Element): void {
  const target = targetsOf(button)?.[0];
  buttons.set(button, target);
  if (!target) return;
  button.setAttribute('aria-expanded', String(!isAway(target)));
  // Otherwise pressing the button would dismiss the popover, and the click open it again.
  if (target.matches('[popover]') && !hasOwnPopoverTarget(button)) (button as Button).popoverTargetElement = target;
}

/** Setting `popoverTargetElement` leaves the attribute empty. */
const hasOwnPopoverTarget = (button: Element): boolean => Boolean(button.getAttribute('popovertarget'));

/** Updates the buttons that follow `changed`, and those whose target is new or gone. */
function syncButtons(changed: (EventTarget | null)[]): void {
  for (const [button, target] of buttons) {
    if (!target?.isConnected || changed.includes(target)) syncButton(button);
  }
}

/** Hears of whatever shows or hides a target in a document or shadow root. */
const followTargets = /* @__PURE__ */ shared((root: Node) => {
  const observer = new MutationObserver((records) =>
    syncButtons(records.filter(({ attributeName }) => attributeName).map(({ target }) => target)),
  );
  observer.observe(root, { subtree: true, childList: true, attributeFilter: ['hidden', 'open'] });
  // `toggle` comes from popovers, and does not bubble. Older dialogs do not fire it, so their `open` is observed.
  const stops = ['xyz:start', 'xyz:end', 'toggle'].map((type) =>
    listen(root, type, ({ target }) => syncButtons([target]), { capture: true }),
  );
  stops.push(() => observer.disconnect());
  return () => undoAll(stops);
});

/** A popover stays open around another only if the browser knows that a button in it has opened that one. */
function openFrom(source: HTMLElement, popover: HTMLElement, isInvoked: boolean): void {
  if (isInvoked) {
    // The click goes on to open it, which every browser takes note of. The entrance starts before it is painted.
    requestAnimationFrame(() => {
      if (!isAway(popover)) void enter(popover);
    });
  } else {
    popover.showPopover({ source });
    void enter(popover);
  }
}

/** What the browser would open or close by itself. It does neither for a button that submits a form. */
function invokedBy(button: Button): Element | null {
  const submits = button.form && button.type === 'submit';
  return submits || !button.matches('button,input') ? null : (button.commandForElement ?? button.popoverTargetElement);
}

function onClick(button: Button, event: Event): void {
  const found = targetsOf(button);
  if (!found) throw badArgument(TOGGLE_ATTRIBUTE, button.getAttribute(TOGGLE_ATTRIBUTE), 'a selector, such as "#menu"');
  const targets = [...found];
  const invoked = invokedBy(button);
  const isInPopover = canAnimate() && button.closest('[popover]') !== null;
  const nested = targets.filter((target) => isInPopover && target.matches('[popover]:not(:popover-open)'));

  // A link would jump, and a button would submit its form. One that invokes something else goes on to do so.
  const isLeftToBrowser = invoked && (nested.includes(invoked) || !targets.includes(invoked));
  if (button.matches('a,button,[type=button]') && !isLeftToBrowser) event.preventDefault();
  for (const popover of nested) openFrom(button, popover as HTMLElement, popover === invoked);
  void toggle(targets.filter((target) => !nested.includes(target)));
}

const wireButton = /* @__PURE__ */ shared((button: Element) => {
  const onPress = (event: Event): void => onClick(button as Button, event);
  const stops = [listen(button, 'click', onPress), followTargets(button.getRootNode())];
  syncButton(button);
  return () => {
    undoAll(stops);
    buttons.delete(button);
    if (!hasOwnPopoverTarget(button)) button.removeAttribute('popovertarget');
  };
});

export const toggleButtons: Part = { name: 'buttons', attribute: TOGGLE_ATTRIBUTE, wire: wireButton };
