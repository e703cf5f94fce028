const require_ancestors = require("../../dom/ancestors.js");
const require_style = require("../../dom/style.js");
const require_shared = require("../../dom/shared.js");
// src/runtime/parts/sideways/index.ts
/** In px. A body with the browser's own margins still counts as being as wide as the page. */
var BODY_MARGINS = 16;
/** For each scroller that had nothing to scroll sideways when it was last measured, the elements to clip. */
var clippable = /* @__PURE__ */ new WeakMap();
var clip = /* @__PURE__ */ require_shared.shared((element) => require_style.setStyle(element, "overflow-x", element.matches("html,body") ? "clip" : "hidden"));
var isScroller = (element) => element !== document.body && (clippable.has(element) || /auto|scroll/.test(require_style.styleOf(element).overflowX));
/** Elements often share a parent, which is then looked at once. */
function scrollersOf(elements) {
	const byParent = new Map(Array.from(elements, (element) => [element.parentNode, element]));
	return new Set(Array.from(byParent.values(), (element) => require_ancestors.ancestorsOf(element).find(isScroller) ?? document.documentElement));
}
function toClip(scroller) {
	const { documentElement: root, body } = document;
	if (scroller.scrollWidth > scroller.clientWidth) return [];
	if (scroller !== root) return [scroller];
	if (require_style.styleOf(body).overflowY !== "visible") return [body];
	return body.offsetWidth < root.clientWidth - BODY_MARGINS ? [root] : [root, body];
}
/** The functions of a transform that do nothing, or only move up and down. A DOMMatrix would crash Chromium here. */
var UPRIGHT = /none|perspective\(.*?\)|translate3d\(0px,[^,]*, 0px\)|\w+\((0deg|0deg, 0deg|1, 1, 1)\)|\s/g;
var movesSideways = ({ effect }) => effect.getKeyframes().some(({ transform = "", translate, scale, rotate }) => translate ?? scale ?? rotate ?? String(transform).replace(UPRIGHT, ""));
var likenessOf = ({ animationName, effect }) => animationName ? animationName + require_style.styleOf(effect.target).getPropertyValue("--_xyz-transform") : effect;
var part = {
	name: "sideways",
	onMeasure(elements) {
		for (const scroller of scrollersOf(elements)) if (!/clip|hidden/.test(scroller.style.overflowX)) clippable.set(scroller, toClip(scroller));
	},
	onAnimations({ movers }, animations) {
		if (![...new Map(animations.map((animation) => [likenessOf(animation), animation])).values()].some(movesSideways)) return;
		const clipped = [...scrollersOf(movers.keys())].flatMap((scroller) => clippable.get(scroller) ?? []);
		for (const undos of new Set(movers.values())) undos.push(...clipped.map((element) => clip(element)));
	}
};
exports.part = part;
