import { badArgument } from "../dom/errors.js";
import { listen } from "../dom/listen.js";
import { shared } from "../dom/shared.js";
import { isAway, toggle } from "../play/calls.js";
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
	if (target.matches("[popover]")) button.popoverTargetElement = target;
}
/** Updates the buttons that follow `changed`, and those whose target is new or gone. */
function syncButtons(changed) {
	for (const [button, target] of buttons) if (target === changed || !target?.isConnected) syncButton(button);
}
var wireButton = /* @__PURE__ */ shared((button) => {
	buttons.set(button, void 0);
	const stop = listen(button, "click", (event) => {
		const targets = targetsOf(button);
		if (!targets) throw badArgument(TOGGLE_ATTRIBUTE, button.getAttribute(TOGGLE_ATTRIBUTE), "a selector, such as \"#menu\"");
		if (button.matches("a,button,[type=button]")) event.preventDefault();
		toggle(targets);
	});
	return () => {
		stop();
		buttons.delete(button);
	};
});
export { TOGGLE_ATTRIBUTE, syncButtons, wireButton };
