import { badArgument } from "../dom/errors.js";
import { canAnimate } from "../dom/platform.js";
import { listen } from "../dom/listen.js";
import { shared } from "../dom/shared.js";
import { enter, isAway, toggle } from "../play/calls.js";
// src/runtime/attributes/toggle-button.ts
var TOGGLE_ATTRIBUTE = "data-xyz-toggle";
/** Each wired button, with the element that its `aria-expanded` follows. */
var buttons = /* @__PURE__ */ new Map();
function targetsOf(button) {
	try {
		return button.getRootNode().querySelectorAll(button.getAttribute(TOGGLE_ATTRIBUTE));
	} catch {}
}
function syncButton(button) {
	const target = targetsOf(button)?.[0];
	buttons.set(button, target);
	if (!target) return;
	button.setAttribute("aria-expanded", String(!isAway(target)));
	if (target.matches("[popover]") && !hasOwnPopoverTarget(button)) button.popoverTargetElement = target;
}
/** Setting `popoverTargetElement` leaves the attribute empty. */
var hasOwnPopoverTarget = (button) => Boolean(button.getAttribute("popovertarget"));
/** Updates the buttons that follow `changed`, and those whose target is new or gone. */
function syncButtons(changed) {
	for (const [button, target] of buttons) if (target === changed || !target?.isConnected) syncButton(button);
}
/** A popover stays open around another only if the browser knows that a button in it has opened that one. */
function openFrom(source, popover, isInvoked) {
	if (isInvoked) requestAnimationFrame(() => {
		if (!isAway(popover)) enter(popover);
	});
	else {
		popover.showPopover({ source });
		enter(popover);
	}
}
/** What the browser would open or close by itself. It does neither for a button that submits a form. */
function invokedBy(button) {
	return button.form && button.type === "submit" || !button.matches("button,input") ? null : button.commandForElement ?? button.popoverTargetElement;
}
function onClick(button, event) {
	const found = targetsOf(button);
	if (!found) throw badArgument(TOGGLE_ATTRIBUTE, button.getAttribute(TOGGLE_ATTRIBUTE), "a selector, such as \"#menu\"");
	const targets = [...found];
	const invoked = invokedBy(button);
	const isInPopover = canAnimate() && button.closest("[popover]") !== null;
	const nested = targets.filter((target) => isInPopover && target.matches("[popover]:not(:popover-open)"));
	const isLeftToBrowser = invoked && (nested.includes(invoked) || !targets.includes(invoked));
	if (button.matches("a,button,[type=button]") && !isLeftToBrowser) event.preventDefault();
	for (const popover of nested) openFrom(button, popover, popover === invoked);
	toggle(targets.filter((target) => !nested.includes(target)));
}
var wireButton = /* @__PURE__ */ shared((button) => {
	buttons.set(button, void 0);
	const stop = listen(button, "click", (event) => onClick(button, event));
	return () => {
		stop();
		buttons.delete(button);
		if (!hasOwnPopoverTarget(button)) button.removeAttribute("popovertarget");
	};
});
export { TOGGLE_ATTRIBUTE, syncButtons, wireButton };
