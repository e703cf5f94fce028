import { styleOf } from "../../dom/style.js";
import { clippersOf, scrolledSince } from "./surroundings.js";
// src/runtime/parts/shared/sighting.ts
var travels = /* @__PURE__ */ new WeakMap();
/** In px. An allowance for the margins and gaps that come and go with an element. */
var MARGINS = 48;
var CORNERS = [
	"top-left",
	"top-right",
	"bottom-right",
	"bottom-left"
];
/** A pill's radius of 9999px is drawn as half of its shorter side, and only that can be animated evenly. */
function radiiOf(element, { width, height }) {
	const style = styleOf(element);
	const shorter = Math.min(width, height);
	return CORNERS.map((corner) => {
		const radius = style.getPropertyValue(`border-${corner}-radius`);
		return Math.min(shorter / 2, (parseFloat(radius) || 0) * (radius.includes("%") ? shorter / 100 : 1));
	});
}
/** A picture often gets its round corners from a frame of its own size. */
function drawnRadiiOf(layer, box) {
	const ofFrame = layer.outer?.clips && Math.abs(layer.outer.element.getBoundingClientRect().width - box.width) < 1 ? radiiOf(layer.outer.element, box) : [];
	return radiiOf(layer.element, box).map((radius, corner) => Math.max(radius, ofFrame[corner] ?? 0));
}
var progressOf = (animation) => animation.effect.getComputedTiming().progress ?? 1;
function sight(element, readLayer) {
	const box = element.getBoundingClientRect();
	const layer = readLayer(element);
	const travel = travels.get(element);
	return {
		box,
		layer,
		radii: drawnRadiiOf(layer, box),
		travel: travel && {
			...travel,
			progress: progressOf(travel.animation)
		}
	};
}
/** Where the element would be drawn now, had nothing happened but scrolling and its own travel. `successor` takes over from it. */
function boxByNow({ box, layer, travel }, successor) {
	const scrolled = scrolledSince(layer, box.height + successor.getBoundingClientRect().height + MARGINS);
	const share = travel ? progressOf(travel.animation) - travel.progress : 0;
	const moved = (key) => box[key] + share * (travel?.distance[key] ?? 0);
	return {
		x: moved("x") + scrolled.x,
		y: moved("y") + scrolled.y,
		width: moved("width"),
		height: moved("height")
	};
}
/** How much of a box is cut off by what is around an element: at the top, right, bottom and left, in px. */
function cutOffFrom({ x, y, width, height }, layer) {
	const edges = clippersOf(layer).filter((element) => element.checkVisibility()).map((element) => element.getBoundingClientRect()).map(({ top, right, bottom, left }) => [
		top - y,
		x + width - right,
		y + height - bottom,
		left - x
	]);
	return [
		0,
		1,
		2,
		3
	].map((side) => Math.max(0, ...edges.map((each) => each[side])));
}
export { boxByNow, cutOffFrom, drawnRadiiOf, radiiOf, sight, travels };
