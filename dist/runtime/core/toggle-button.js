import { badArgument } from "../dom/errors.js";
import { canAnimate } from "../dom/platform.js";
import { listen } from "../dom/listen.js";
import { shared } from "../dom/shared.js";
import { undoAll } from "../dom/undo.js";
import { enter, isAway, toggle } from "./calls.js";
// src/runtime/core/toggle-button.ts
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
	for (const [button, target] of buttons) if (!target?.isConnected || changed.includes(target)) syncButton(button);
}
/** Hears of whatever shows or hides a target in a document or shadow root. */
var followTargets = /* @__PURE__ */ shared((root) => {
	const observer = new MutationObserver((records) => syncButtons(records.filter(({ attributeName }) => attributeName).map(({ target }) => target)));
	observer.observe(root, {
		subtree: true,
		childList: true,
		attributeFilter: ["hidden", "open"]
	});
	const stops = [
		"xyz:start",
		"xyz:end",
		"toggle"
	].map((type) => listen(root, type, ({ target }) => syncButtons([target]), { capture: true }));
	stops.push(() => observer.disconnect());
	return () => undoAll(stops);
});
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
var toggleButtons = {
	name: "buttons",
	attribute: TOGGLE_ATTRIBUTE,
	wire: /* @__PURE__ */ shared((button) => {
		const onPress = (event) => onClick(button, event);
		const stops = [listen(button, "click", onPress), followTargets(button.getRootNode())];
		syncButton(button);
		return () => {
			undoAll(stops);
			buttons.delete(button);
			if (!hasOwnPopoverTarget(button)) button.removeAttribute("popovertarget");
		};
	})
};
export { toggleButtons };
