import { groupBy } from "../../dom/values.js";
import { styleOf } from "../../dom/style.js";
import { sight } from "./sighting.js";
import { createLayerReader } from "./surroundings.js";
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
/** Notes how the latest element of each name is drawn. True if any of them has moved since the last time. */
function noteAll({ names }) {
	const readLayer = createLayerReader();
	let hasMoved = false;
	for (const name of names.values()) {
		const latest = name.shown.at(-1);
		if (!latest || !isDrawn(latest) || readLayer(latest).isLeaving) continue;
		const before = name.last?.box;
		name.last = sight(latest, readLayer);
		hasMoved ||= JSON.stringify(before) !== JSON.stringify(name.last.box);
	}
	return hasMoved;
}
/** Brings a name's list up to date. `moved` are the nodes that have just been inserted. */
function findHandover(name, present, moved) {
	const from = name.shown.at(-1);
	name.shown = [.../* @__PURE__ */ new Set([...name.shown.filter((element) => present.includes(element)), ...present])];
	const to = name.shown.at(-1);
	if (performance.now() - (name.goneSince ?? 1e400) > MEMORY) name.last = void 0;
	name.goneSince = to ? void 0 : name.goneSince ?? performance.now();
	if (to && (to !== from || moved.some((node) => node.contains(to)))) return {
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
	if (handovers.length > 0) noteAll(registry);
}
export { SHARED, followChanges, noteAll };
