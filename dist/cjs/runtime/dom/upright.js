const require_ancestors = require("./ancestors.js");
const require_style = require("./style.js");
// src/runtime/dom/upright.ts
/** Unlike `none`, this leaves an element the frame of what is positioned in it. */
var UPRIGHT = {
	transform: "scale(1)",
	rotate: "none",
	scale: "none"
};
function isTurnedOrScaled(element) {
	const { transform, rotate, scale } = require_style.styleOf(element);
	return !/^(none|matrix\(1, 0, 0, 1,.*)$/.test(transform) || rotate !== "none" || scale !== "none";
}
/**
* Calls `read` while nothing turns or scales the elements, so that their rectangles are those of the layout.
* An animation overrides the transforms, as a change of style would start the page's own transitions.
*/
function whileUpright(elements, read) {
	const turned = [...new Set(elements.flatMap((element) => [element, ...require_ancestors.ancestorsOf(element)]))].filter(isTurnedOrScaled);
	const scrolls = turned.flatMap(require_ancestors.ancestorsOf).map((each) => ({
		each,
		left: each.scrollLeft,
		top: each.scrollTop
	}));
	const holds = turned.map((element) => element.animate([UPRIGHT, UPRIGHT], 1e9));
	try {
		return read();
	} finally {
		for (const hold of holds) hold.cancel();
		for (const { each, left, top } of scrolls) if (each.scrollLeft !== left || each.scrollTop !== top) each.scrollTo({
			left,
			top,
			behavior: "instant"
		});
	}
}
exports.whileUpright = whileUpright;
