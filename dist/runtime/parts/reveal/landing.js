import { setStyle, styleOf } from "../../dom/style.js";
import { lifeOf } from "../../core/state.js";
// src/runtime/parts/reveal/landing.ts
var isLandedIn = (element) => element.matches(":focus-within,:target,:has(:target)");
function isRevisit() {
	const [load] = performance.getEntriesByType("navigation");
	return load?.type !== "navigate";
}
/** The parts of an element that the page may be placed by: at a hash, or after a reload or Back. */
function anchorsIn(element) {
	const isRestoring = document.readyState !== "complete" && scrollY > 0 && isRevisit();
	if (!isRestoring && !element.matches(":target,:has(:target)")) return [];
	return [element, ...element.querySelectorAll(isRestoring ? "[class*=nested]" : ":target,:has(:target)")];
}
/** Call it before elements play, and its result after: those that the page is placed by then fade, but do not move. */
function noteAnchors(elements) {
	const anchors = elements.flatMap((owner) => anchorsIn(owner).map((anchor) => ({
		owner,
		anchor,
		transform: styleOf(anchor).transform
	})));
	return () => {
		for (const { owner, anchor, transform } of anchors) lifeOf(owner).playing?.undos.push(setStyle(anchor, "transform", transform));
	};
}
export { isLandedIn, noteAnchors };
