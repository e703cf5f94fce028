const require_listen = require("../runtime/dom/listen.js");
const require_style = require("../runtime/dom/style.js");
const require_undo = require("../runtime/dom/undo.js");
// src/pages/pinned.ts
/** How many poses of the page's motion are read. The opposite motion runs straight from one to the next. */
var SAMPLES = 120;
/** A page is drawn flat, so only this much of a 3D transform reaches what is in it. */
var FLAT = {
	m13: 0,
	m23: 0,
	m31: 0,
	m32: 0,
	m33: 1,
	m34: 0,
	m43: 0
};
var lengthsOf = (value) => value.split(" ").map((length) => parseFloat(length) || 0);
/** The outermost fixed and sticky elements in `parent`, without those that hold `page`. Table cells go with their table. */
function findPinned(parent, page = parent) {
	return [...parent.children].flatMap((child) => {
		if (child.matches("table,svg")) return [];
		return (child.matches(".xyz-nested") ? /fixed/ : /fixed|sticky/).test(require_style.styleOf(child).position) && !child.contains(page) ? child : findPinned(child, page);
	});
}
var matrixOf = (element) => new DOMMatrix(require_style.styleOf(element).transform);
/** Where an element's transform origin is on the screen, without the shift of its own transform. */
function originOf(element) {
	const { x, y } = element.getBoundingClientRect();
	const [left, top] = lengthsOf(require_style.styleOf(element).transformOrigin);
	const { e, f } = matrixOf(element);
	return {
		x: x + left - e,
		y: y + top - f
	};
}
/** The transforms that undo the page's own, at even steps through its animation. */
function sampleInverses(page, move, duration) {
	return Array.from({ length: 121 }, (_, step) => {
		move.currentTime = duration * step / SAMPLES;
		const [x, y = 0] = lengthsOf(require_style.styleOf(page).translate);
		const inverse = Object.assign(matrixOf(page), FLAT).inverse().translate(-x, -y);
		return isNaN(inverse.a) ? new DOMMatrix() : inverse;
	});
}
function counteract(page, move, undos) {
	const effect = move.effect;
	const pinned = effect.getKeyframes().some(({ transform, translate }) => transform ?? translate) && findPinned(page);
	if (!pinned || pinned.length === 0) return;
	const startTime = move.startTime ?? document.timeline.currentTime;
	const { endTime, fill } = effect.getComputedTiming();
	const duration = Number(endTime);
	const inverses = sampleInverses(page, move, duration);
	move.startTime = startTime;
	effect.target = null;
	const places = pinned.map((element) => {
		const { width, height } = require_style.styleOf(element);
		undos.push(require_style.setStyle(element, "width", width), require_style.setStyle(element, "height", height));
		return originOf(element);
	});
	const unmoved = require_style.setStyle(page, "transform", "scale(1)");
	const pivot = originOf(page);
	pinned.forEach((element, index) => {
		const { x, y } = originOf(element);
		const place = places[index];
		const before = new DOMMatrix().translate(pivot.x - x, pivot.y - y);
		const after = new DOMMatrix().translate(place.x - pivot.x, place.y - pivot.y).multiply(matrixOf(element));
		const transform = inverses.map((inverse) => String(before.multiply(inverse).multiply(after)));
		const opposite = element.animate({ transform }, {
			duration,
			fill
		});
		opposite.startTime = startTime;
		undos.push(() => opposite.cancel());
	});
	unmoved();
	effect.target = page;
}
/** Keeps a page's fixed and sticky elements where they are while the animation that has just started on it lasts. */
function holdPinned(page) {
	const undos = [];
	const hold = () => {
		require_undo.undoAll(undos);
		const move = page.getAnimations().at(-1);
		if (move) counteract(page, move, undos);
	};
	hold();
	const stops = [require_listen.listen(window, "scroll", hold), require_listen.listen(document, "readystatechange", hold)];
	return () => require_undo.undoAll([...stops, ...undos]);
}
exports.findPinned = findPinned;
exports.holdPinned = holdPinned;
