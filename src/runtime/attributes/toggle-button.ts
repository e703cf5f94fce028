import { badArgument, listen, shared } from '../dom/index.js';
import { isAway, toggle } from '../play/index.js';

export const TOGGLE_ATTRIBUTE = 'data-xyz-toggle';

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
  if (target.matches('[popover]')) (button as HTMLButtonElement).popoverTargetElement = target;
}

/** Updates the buttons that follow `changed`, and those whose target is new or gone. */
export function syncButtons(changed?: EventTarget | null): void {
  for (const [button, target] of buttons) {
    if (target === changed || !target?.isConnected) syncButton(button);
  }
}

export const wireButton = /* @__PURE__ */ shared((button: Element) => {
  buttons.set(button, undefined);
  const stop = listen(button, 'click', (event) => {
    const targets = targetsOf(button);
    if (!targets) {
      throw badArgument(TOGGLE_ATTRIBUTE, button.getAttribute(TOGGLE_ATTRIBUTE), 'a selector, such as "#menu"');
    }
    // A link would jump, and a button would submit its form.
    if (button.matches('a,button,[type=button]')) event.preventDefault();
    void toggle(targets);
  });
  return () => {
    stop();
    buttons.delete(button);
  };
});
