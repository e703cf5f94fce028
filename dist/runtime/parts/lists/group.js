import { canAnimate } from "../../dom/platform.js";
import { listen } from "../../dom/listen.js";
import { shared } from "../../dom/shared.js";
import { toElements } from "../../dom/target.js";
import { undoAll } from "../../dom/undo.js";
import { isPlaying, lifeOf, stateOf } from "../../core/state.js";
import { optionsError } from "../../core/options.js";
import { shortcuts } from "../../core/hurry.js";
import { staggerTogether } from "../../core/sibling-index.js";
import { catchUp } from "./catch-up.js";
import { glideFromNote } from "./change.js";
import { makeGhosts } from "./ghost.js";
import { keepState } from "./keep-state.js";
import { comesNear } from "./layout.js";
import { noteLook } from "./look.js";
import { mute } from "./mute.js";
import { noteAtEndOf, noteLayout, takeNote } from "./note.js";
import { STYLE_CHANGES, restorePlacings } from "./placings.js";
import { playRows } from "./play-rows.js";
import { whileRewound } from "./rewind.js";
// src/runtime/parts/lists/group.ts
/** Alpine keeps a template, and Svelte and Lit a comment or an empty text. */
var isMarker = ({ nodeName, nodeValue }) => nodeValue === "" || /^(TEMPLATE|#comment)$/.test(nodeName);
function animateChildren(container, options) {
	/** The removed rows that have been put back for their exit, each with what unmutes it. */
	const putBack = /* @__PURE__ */ new Map();
	/** Rows whose exit has just ended, whether it was ours or a call of `leave`. They get no second one. */
	const haveLeft = /* @__PURE__ */ new Set();
	const state = keepState(container);
	const observer = new MutationObserver(update);
	/** The children as of the last change. */
	let nodes = [...container.childNodes];
	/** The changes of inline styles that came with the present change. */
	let restyled = [];
	const liveRows = () => [...container.children].filter((row) => !putBack.has(row));
	function update(all) {
		const records = all.filter(({ target, attributeName }) => target === container && !attributeName);
		if (records.length === 0 && haveLeft.size === 0) return;
		restyled = all.filter(({ attributeName }) => attributeName);
		const touched = new Set(records.flatMap(({ addedNodes, removedNodes }) => [...addedNodes, ...removedNodes]));
		const reclaimed = [...putBack.keys()].filter((row) => touched.has(row) && row.parentNode);
		bury([...putBack.keys()].filter((row) => haveLeft.has(row) && !reclaimed.includes(row)));
		if (reclaimed.length > 0 || [...touched].some((node) => !haveLeft.has(node))) followChange(touched, reclaimed);
		glideFromNote(container, liveRows().find((row) => !isPlaying(row)) ?? container);
		state.restore(touched);
		nodes = [...container.childNodes];
		haveLeft.clear();
		restyled = [];
		observer.takeRecords();
	}
	/** The page has added, removed or moved the `touched` nodes. */
	function followChange(touched, reclaimed) {
		nodes = nodes.filter((node) => node.parentNode || !haveLeft.has(node));
		const known = new Set(nodes);
		const added = liveRows().filter((row) => !known.has(row));
		const detached = nodes.filter((node) => "style" in node && !node.parentNode);
		const removed = canAnimate() ? detached.filter((row) => !putBack.has(row)) : [];
		for (const row of removed) putBack.set(row, mute(row));
		const departure = canAnimate() ? noteAsItWas(touched, removed) : void 0;
		[...reclaimed, ...removed.filter((row) => !departure?.boxes.has(row))].forEach(release);
		insertPutBack();
		catchUp(container, touched);
		playEntrances([...added, ...reclaimed].filter((row) => row.parentNode === container && stateOf(row) !== "entering"));
		if (departure && departure.rows.length > 0) playExits(departure);
	}
	/** Has the engine note the list as it was drawn. */
	function noteAsItWas(touched, removed) {
		return whileRewound(container, nodes, touched, () => {
			catchUp(container, touched);
			takeNote(container);
			const placeAnew = restorePlacings(restyled, /* @__PURE__ */ new Set([container, ...nodes.filter((node) => !putBack.has(node) || removed.includes(node))]));
			const { boxes } = noteLayout(container);
			placeAnew();
			const rows = removed.filter((row) => boxes.has(row));
			const near = rows.filter((row) => comesNear(boxes.get(row)));
			const hold = noteLook(near);
			return {
				rows,
				boxes,
				holdLooks: () => new Map(hold().map((undo, index) => [near[index], undo]))
			};
		});
	}
	/** In front of the last live row, they leave `:first-child`, `:last-child` and the indexes of most rows alone. */
	function insertPutBack() {
		const live = liveRows();
		const hasMarkers = [...container.childNodes].some(isMarker);
		const next = live.length > 1 && !hasMarkers ? live.at(-1) : null;
		for (const row of putBack.keys()) if (!row.parentNode) container.insertBefore(row, next);
	}
	function playEntrances(rows) {
		if (rows.length > 0) playRows(rows, "in", {
			...options,
			prepare: staggerTogether
		});
	}
	function playExits({ rows, boxes, holdLooks }) {
		const prepare = (batch) => {
			const looks = holdLooks();
			makeGhosts(container, rows, boxes);
			for (const [row, undo] of looks) lifeOf(row).playing.undos.unshift(undo);
			staggerTogether(batch);
		};
		playRows(rows, "out", {
			...options,
			prepare
		}, (row) => comesNear(boxes.get(row)));
	}
	function release(row) {
		if (row.parentNode !== container && stateOf(row) === "leaving") lifeOf(row).playing.interrupt();
		putBack.get(row)?.();
		putBack.delete(row);
	}
	function bury(rows) {
		for (const row of rows) row.remove();
		rows.forEach(release);
	}
	function afterExits() {
		shortcuts.delete(afterExits);
		if (haveLeft.size > 0) update(observer.takeRecords());
	}
	/** The end of a row's exit is a change too, as the row is then removed or hidden. */
	function onStart({ target, detail }) {
		const row = target;
		if (detail.mode !== "out" || row.parentNode !== container) return;
		lifeOf(row).playing?.undos.push(() => {
			haveLeft.add(row);
			shortcuts.add(afterExits);
			queueMicrotask(afterExits);
		});
		noteAtEndOf(row);
	}
	observer.observe(container, {
		childList: true,
		...STYLE_CHANGES
	});
	const stopListening = listen(container, "xyz:start", onStart, { capture: true });
	return () => {
		observer.disconnect();
		stopListening();
		state.stop();
		bury([...putBack.keys()]);
		haveLeft.clear();
	};
}
/** `group` for one container, without the checks of its arguments. */
var animateOnce = /* @__PURE__ */ shared(animateChildren);
/**
* Animates the children of a container whenever any code adds, removes or reorders them. Returns a function that stops
* it.
*
* @example
* const stop = group('#tasks', { xyz: 'fade small' });
*/
function group(container, options = {}) {
	const containers = toElements(container, "container");
	const error = optionsError(options);
	if (error) throw error;
	const undos = containers.map((element) => animateOnce(element, options));
	return () => undoAll(undos);
}
export { animateOnce, group };
