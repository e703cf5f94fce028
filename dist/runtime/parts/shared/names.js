import { groupBy } from "../../dom/values.js";
import { styleOf } from "../../dom/style.js";
import { findCourses, travels } from "./course.js";
import { resight, sight } from "./sighting.js";
import { createLayerReader, hasScrolled } from "./surroundings.js";
import { standAside, travel } from "./travel.js";
// src/runtime/parts/shared/names.ts
var SHARED = "data-xyz-shared";
/** In ms. A framework may take a moment between removing one element and adding the next. */
var MEMORY = 1e3;
function isDrawn(element) {
	if (!element.checkVisibility()) return false;
	const { visibility, opacity, animationName } = styleOf(element);
	return visibility === "visible" && (opacity !== "0" || animationName !== "none");
}
/** Notes how the latest element of each name is drawn. */
function noteAll({ root, names }, readLayer = createLayerReader()) {
	const courses = findCourses(root, new Set([...names.values()].flatMap(({ shown }) => shown)));
	for (const name of names.values()) {
		const latest = name.shown.at(-1);
		if (!latest || !isDrawn(latest) || readLayer(latest).isLeaving) continue;
		if (name.last?.course?.onDrift && name.last.course === travels.get(latest)) resight(name.last);
		name.last = sight(latest, readLayer, courses.get(latest));
	}
}
/** Keeps the notes true while things move. False once nothing does, but on a known course. */
function followMovement(registry) {
	const sightings = [...registry.names.values()].flatMap(({ shown, last }) => shown.length > 0 && last || []);
	const checked = /* @__PURE__ */ new Set();
	if (!sightings.some(({ layer }) => hasScrolled(layer, checked))) return sightings.filter(resight).length > 0;
	noteAll(registry);
	return true;
}
/** Brings a name's list up to date. `moved` are the nodes that have just been inserted. */
function findHandover(name, present, moved) {
	const from = name.shown.at(-1);
	name.shown = [.../* @__PURE__ */ new Set([...name.shown.filter((element) => present.includes(element)), ...present])];
	const to = name.shown.at(-1);
	if (performance.now() - (name.goneSince ?? 1e400) > MEMORY) name.last = void 0;
	name.goneSince = to ? void 0 : name.goneSince ?? performance.now();
	const isAnother = to !== from && to !== name.last?.layer.element;
	if (to && (isAnother || moved.some((node) => node.contains(to)))) return {
		name,
		from,
		to
	};
}
function shownByName({ root, replaced }, readLayer) {
	const isShown = (element) => isDrawn(element) && !readLayer(element).isLeaving;
	for (const [element, showAgain] of replaced) {
		if (isDrawn(element) && !isShown(element)) continue;
		replaced.delete(element);
		showAgain();
	}
	const all = root.querySelectorAll(`[${SHARED}]:not([${SHARED}=false])`);
	return groupBy([...all].filter(isShown), (element) => element.getAttribute(SHARED));
}
/** Finds what has been shown, hidden or moved, and sends each new holder of a name on its way. */
function followChanges(registry, moved) {
	const { names, replaced } = registry;
	const readLayer = createLayerReader();
	const present = shownByName(registry, readLayer);
	for (const key of present.keys()) if (!names.has(key)) names.set(key, { shown: [] });
	const handovers = [...names].flatMap(([key, name]) => findHandover(name, present.get(key) ?? [], moved) ?? []);
	for (const [key, { last, shown }] of names) if (!last && shown.length === 0) names.delete(key);
	for (const { name, from, to } of handovers) {
		if (!name.last || document.readyState === "loading") continue;
		const pace = travel(to, name.last, name.pace);
		name.pace = pace ?? name.pace;
		if (pace && from && from !== to && isDrawn(from) && readLayer(from).isLeaving) replaced.set(from, standAside(from));
	}
	noteAll(registry, handovers.length > 0 ? void 0 : readLayer);
}
export { SHARED, followChanges, followMovement, noteAll };
