import { listen } from "../../runtime/dom/listen.js";
import { overrideAttribute } from "../../runtime/dom/attributes.js";
import { overrideStyle } from "../../runtime/dom/style.js";
import { undoAll } from "../../runtime/dom/undo.js";
// src/pages/app/landing.ts
function findAnchor(root, hash = "") {
	let id = hash.slice(1);
	try {
		id = decodeURIComponent(id);
	} catch {}
	return id ? root.querySelector(`#${CSS.escape(id)}, a[name="${CSS.escape(id)}"]`) : null;
}
/** Scrolls at once, and shifts the leaving pages by as much, so that they leave from where they were seen. */
function scrollUnder(leaving, target) {
	const before = scrollY;
	if (typeof target === "number") scrollTo({
		top: target,
		behavior: "instant"
	});
	else target.scrollIntoView({ behavior: "instant" });
	const moved = scrollY - before;
	for (const { style } of leaving) {
		style.position = "relative";
		style.top = `${(parseFloat(style.top) || 0) + moved}px`;
	}
}
/** Focuses the anchor, or the heading, which a screen reader then announces. A page that took focus itself keeps it. */
function moveFocus(page, anchor) {
	if (page.contains(document.activeElement)) return;
	const target = anchor ?? page.querySelector("h1") ?? page;
	if (target.tabIndex < 0) {
		const undos = [overrideAttribute(target, "tabindex", "-1"), overrideStyle(target, "outline:none!important")];
		undos.push(listen(target, "blur", () => undoAll(undos)));
	}
	target.focus({ preventScroll: true });
}
export { findAnchor, moveFocus, scrollUnder };
