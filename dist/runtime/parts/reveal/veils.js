import { ancestorsOf } from "../../dom/ancestors.js";
import { listen } from "../../dom/listen.js";
import { styleOf } from "../../dom/style.js";
import { undoAll } from "../../dom/undo.js";
// src/runtime/parts/reveal/veils.ts
/** In ms from the start of the navigation. */
var LONGEST_LOAD = 5e3;
var timeLeftToLoad = () => document.readyState === "complete" ? 0 : LONGEST_LOAD - performance.now();
function isHeld(element) {
	const hold = timeLeftToLoad() > 0 ? "[data-xyz-hold]" : "[data-xyz-hold]:not([data-xyz-hold=load])";
	return [element, ...ancestorsOf(element)].some((each) => each.matches(hold));
}
/** The clip paths that leave nothing, as in `inset(0 0 100%)`. Firefox's observers do not go by them. */
var CLIPS_ALL = /^(inset\(([\d.]+(px|%) )*100%|circle\(0(px|%))/;
var hidesAll = ({ opacity, clipPath }) => opacity === "0" || CLIPS_ALL.test(clipPath);
/** An observer knows what clips an element, but not what makes it invisible, as in a closed menu or a slide show. */
var isVeiled = (element) => styleOf(element).visibility !== "visible" || ancestorsOf(element).map(styleOf).some(hidesAll);
/** Besides a change in the document, these can change what CSS shows, or how far the page can be scrolled. */
var EVENTS = [
	"load",
	"resize",
	"pointerover",
	"input",
	"focusin",
	"transitionend"
];
/** Calls `onChange` when any of the elements may have been unveiled. An idle page does no work for this. */
function watchVeils(elements, onChange) {
	const observer = new MutationObserver(onChange);
	const around = new Set(elements.flatMap(ancestorsOf));
	for (const each of around) observer.observe(each.getRootNode(), {
		subtree: true,
		childList: true,
		attributes: true
	});
	const wait = elements.some(isVeiled) && document.getAnimations().some(({ effect, playState }) => playState === "running" && around.has(effect.target)) ? 1 : timeLeftToLoad();
	const timer = wait > 0 ? setTimeout(onChange, wait) : void 0;
	const stops = EVENTS.map((type) => listen(window, type, onChange, { capture: true }));
	return () => {
		observer.disconnect();
		clearTimeout(timer);
		undoAll(stops);
	};
}
export { isHeld, isVeiled, watchVeils };
