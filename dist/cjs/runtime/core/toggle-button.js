const require_errors = require("../dom/errors.js");
const require_platform = require("../dom/platform.js");
const require_listen = require("../dom/listen.js");
const require_shared = require("../dom/shared.js");
const require_undo = require("../dom/undo.js");
const require_calls = require("./calls.js");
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
	button.setAttribute("aria-expanded", String(!require_calls.isAway(target)));
	if (target.matches("[popover]") && !hasOwnPopoverTarget(button)) button.popoverTargetElement = target;
}
/** Setting `popoverTargetElement` leaves the attribute empty. */
var hasOwnPopoverTarget = (button) => Boolean(button.getAttribute("popovertarget"));
/** Updates the buttons that follow `changed`, and those whose target is new or gone. */
function syncButtons(changed) {
	for (const [button, target] of buttons) if (!target?.isConnected || changed.includes(target)) syncButton(button);
}
/** Hears of whatever shows or hides a target in a document or shadow root. */
var followTargets = /* @__PURE__ */ require_shared.shared((root) => {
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
	].map((type) => require_listen.listen(root, type, ({ target }) => syncButtons([target]), { capture: true }));
	stops.push(() => observer.disconnect());
	return () => require_undo.undoAll(stops);
});
/** A popover stays open around another only if the browser knows that a button in it has opened that one. */
function openFrom(source, popover, isInvoked) {
	if (isInvoked) requestAnimationFrame(() => {
		if (!require_calls.isAway(popover)) require_calls.enter(popover);
	});
	else {
		popover.showPopover({ source });
		require_calls.enter(popover);
	}
}
/** What the browser would open or close by itself. It does neither for a button that submits a form. */
function invokedBy(button) {
	return button.form && button.type === "submit" || !button.matches("button,input") ? null : button.commandForElement ?? button.popoverTargetElement;
}
function onClick(button, event) {
	const found = targetsOf(button);
	if (!found) throw require_errors.badArgument(TOGGLE_ATTRIBUTE, button.getAttribute(TOGGLE_ATTRIBUTE), "a selector, such as \"#menu\"");
	const targets = [...found];
	const invoked = invokedBy(button);
	const isInPopover = require_platform.canAnimate() && button.closest("[popover]") !== null;
	const nested = targets.filter((target) => isInPopover && target.matches("[popover]:not(:popover-open)"));
	const isLeftToBrowser = invoked && (nested.includes(invoked) || !targets.includes(invoked));
	if (button.matches("a,button,[type=button]") && !isLeftToBrowser) event.preventDefault();
	for (const popover of nested) openFrom(button, popover, popover === invoked);
	require_calls.toggle(targets.filter((target) => !nested.includes(target)));
}
var toggleButtons = {
	name: "buttons",
	attribute: TOGGLE_ATTRIBUTE,
	wire: /* @__PURE__ */ require_shared.shared((button) => {
		const onPress = (event) => onClick(button, event);
		const stops = [require_listen.listen(button, "click", onPress), followTargets(button.getRootNode())];
		syncButton(button);
		return () => {
			require_undo.undoAll(stops);
			buttons.delete(button);
			if (!hasOwnPopoverTarget(button)) button.removeAttribute("popovertarget");
		};
	})
};
exports.toggleButtons = toggleButtons;
