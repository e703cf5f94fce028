// src/pages/pose.ts
var EASING = "cubic-bezier(.6,0,.3,1)";
/** Going back, each page plays the part that the other had. */
function partOf(side, reversed) {
	if (!reversed) return side;
	return side === "exit" ? "entry" : "exit";
}
/** Plays keyframes that run from own pose to away pose. An exit holds its last pose; an entry leaves nothing behind. */
function playPose(element, frames, side, timing) {
	if (side === "exit") return element.animate(frames, {
		easing: EASING,
		fill: "both",
		...timing
	});
	return element.animate(frames.toReversed(), {
		easing: EASING,
		fill: "backwards",
		...timing
	});
}
/** An empty layer over the whole screen. */
function createPanel() {
	const panel = document.documentElement.appendChild(document.createElement("div"));
	panel.style.cssText = "position:fixed;inset:0;z-index:9999999999;pointer-events:none";
	return panel;
}
export { EASING, createPanel, partOf, playPose };
