const require_platform = require("../../runtime/dom/platform.js");
const require_listen = require("../../runtime/dom/listen.js");
const require_attributes = require("../../runtime/dom/attributes.js");
const require_style = require("../../runtime/dom/style.js");
const require_undo = require("../../runtime/dom/undo.js");
// src/pages/app/landing.ts
function findAnchor(root, hash = "") {
	let id = hash.slice(1);
	try {
		id = decodeURIComponent(id);
	} catch {}
	if (!id) return null;
	const isNamed = (element) => element.id === id || element.localName === "a" && element.getAttribute("name") === id;
	return [...root.querySelectorAll("[id],a[name]")].find(isNamed) ?? null;
}
/** For each leaving page, what shifts it by as much as the window has scrolled since it began to leave. */
var pinned = /* @__PURE__ */ new Set();
/** Keeps a leaving page where it was seen, whoever scrolls: we, a router that moves the focus, or the reader. */
function pin({ style }) {
	const start = scrollY;
	const follow = () => {
		style.marginTop = `${scrollY - start}px`;
		style.marginBottom = `${start - scrollY}px`;
	};
	const stop = require_listen.listen(window, "scroll", follow);
	pinned.add(follow);
	return () => {
		pinned.delete(follow);
		stop();
	};
}
/** Scrolls at once, unless asked to do it as the page's own `scroll-behavior` says. */
function scrollToPlace(target, behavior = "instant") {
	if (!require_platform.canAnimate()) return;
	if (typeof target === "number") scrollTo({
		top: target,
		behavior
	});
	else target.scrollIntoView({ behavior });
	for (const follow of pinned) follow();
}
/** Focuses the anchor, or the heading, which a screen reader then announces. A page that took focus itself keeps it. */
function moveFocus(page, anchor) {
	if (page.contains(document.activeElement)) return;
	const target = anchor ?? page.querySelector("h1") ?? page;
	if (target.tabIndex < 0) {
		const undos = [require_attributes.overrideAttribute(target, "tabindex", "-1"), require_style.overrideStyle(target, "outline:none!important")];
		undos.push(require_listen.listen(target, "blur", () => require_undo.undoAll(undos)));
	}
	target.focus({ preventScroll: true });
}
exports.findAnchor = findAnchor;
exports.moveFocus = moveFocus;
exports.pin = pin;
exports.scrollToPlace = scrollToPlace;
