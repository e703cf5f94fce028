const require_style = require("../../dom/style.js");
const require_course = require("./course.js");
const require_surroundings = require("./surroundings.js");
// src/runtime/parts/shared/sighting.ts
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
	const style = require_style.styleOf(element);
	if (style.borderRadius === "0px") return [
		0,
		0,
		0,
		0
	];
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
function sight(element, readLayer, course) {
	const box = element.getBoundingClientRect();
	const layer = readLayer(element);
	return {
		box,
		layer,
		radii: drawnRadiiOf(layer, box),
		course,
		progress: require_course.progressOn(course)
	};
}
/** Where the element would be drawn now, had nothing happened but its own course. */
function boxOnCourse({ box, course, progress }) {
	const share = require_course.progressOn(course) - progress;
	const moved = (key) => box[key] + share * (course?.distance[key] ?? 0);
	return {
		x: moved("x"),
		y: moved("y"),
		width: moved("width"),
		height: moved("height")
	};
}
/** The same with scrolling allowed for. `successor` is the element that takes over from it. */
function boxByNow(sighting, successor) {
	const box = boxOnCourse(sighting);
	const scrolled = require_surroundings.scrolledSince(sighting.layer, box.height + successor.getBoundingClientRect().height + MARGINS);
	return {
		...box,
		x: box.x + scrolled.x,
		y: box.y + scrolled.y
	};
}
/** Brings only the box up to date, which is quick. True if something other than its own course has moved it. */
function resight(sighting) {
	const { element } = sighting.layer;
	const [expected, box] = [boxOnCourse(sighting), element.getBoundingClientRect()];
	if ([
		"x",
		"y",
		"width",
		"height"
	].every((key) => Math.abs(box[key] - expected[key]) < .5) || !element.checkVisibility()) return false;
	sighting.course?.onDrift?.();
	sighting.box = box;
	sighting.progress = require_course.progressOn(sighting.course);
	return true;
}
/** How much of a box is cut off by what is around an element: at the top, right, bottom and left, in px. */
function cutOffFrom({ x, y, width, height }, layer) {
	const edges = require_surroundings.clippersOf(layer).filter((element) => element.checkVisibility()).map((element) => element.getBoundingClientRect()).map(({ top, right, bottom, left }) => [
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
exports.boxByNow = boxByNow;
exports.cutOffFrom = cutOffFrom;
exports.drawnRadiiOf = drawnRadiiOf;
exports.radiiOf = radiiOf;
exports.resight = resight;
exports.sight = sight;
