const require_platform = require("../../dom/platform.js");
const require_listen = require("../../dom/listen.js");
const require_shared = require("../../dom/shared.js");
const require_target = require("../../dom/target.js");
const require_undo = require("../../dom/undo.js");
const require_state = require("../../core/state.js");
const require_options = require("../../core/options.js");
const require_hurry = require("../../core/hurry.js");
const require_sibling_index = require("../../core/sibling-index.js");
const require_catch_up = require("./catch-up.js");
const require_change = require("./change.js");
const require_ghost = require("./ghost.js");
const require_keep_state = require("./keep-state.js");
const require_layout = require("./layout.js");
const require_look = require("./look.js");
const require_mute = require("./mute.js");
const require_note = require("./note.js");
const require_placings = require("./placings.js");
const require_play_rows = require("./play-rows.js");
const require_rewind = require("./rewind.js");
// src/runtime/parts/lists/group.ts
/** Alpine keeps a template, and Svelte and Lit a comment or an empty text. */
var isMarker = ({ nodeName, nodeValue }) => nodeValue === "" || /^(TEMPLATE|#comment)$/.test(nodeName);
function animateChildren(container, options) {
	/** The removed rows that have been put back for their exit, each with what unmutes it. */
	const putBack = /* @__PURE__ */ new Map();
	/** Rows whose exit has just ended, whether it was ours or a call of `leave`. They get no second one. */
	const haveLeft = /* @__PURE__ */ new Set();
	const state = require_keep_state.keepState(container);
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
		require_change.glideFromNote(container, liveRows().find((row) => !require_state.isPlaying(row)) ?? container);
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
		const removed = require_platform.canAnimate() ? detached.filter((row) => !putBack.has(row)) : [];
		for (const row of removed) putBack.set(row, require_mute.mute(row));
		const departure = require_platform.canAnimate() ? noteAsItWas(touched, removed) : void 0;
		[...reclaimed, ...removed.filter((row) => !departure?.boxes.has(row))].forEach(release);
		insertPutBack();
		require_catch_up.catchUp(container, touched);
		playEntrances([...added, ...reclaimed].filter((row) => row.parentNode === container && require_state.stateOf(row) !== "entering"));
		if (departure && departure.rows.length > 0) playExits(departure);
	}
	/** Has the engine note the list as it was drawn. */
	function noteAsItWas(touched, removed) {
		return require_rewind.whileRewound(container, nodes, touched, () => {
			require_catch_up.catchUp(container, touched);
			require_note.takeNote(container);
			const placeAnew = require_placings.restorePlacings(restyled, /* @__PURE__ */ new Set([container, ...nodes.filter((node) => !putBack.has(node) || removed.includes(node))]));
			const { boxes } = require_note.noteLayout(container);
			placeAnew();
			const rows = removed.filter((row) => boxes.has(row));
			const near = rows.filter((row) => require_layout.comesNear(boxes.get(row)));
			const hold = require_look.noteLook(near);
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
		if (rows.length > 0) require_play_rows.playRows(rows, "in", {
			...options,
			prepare: require_sibling_index.staggerTogether
		});
	}
	function playExits({ rows, boxes, holdLooks }) {
		const prepare = (batch) => {
			const looks = holdLooks();
			require_ghost.makeGhosts(container, rows, boxes);
			for (const [row, undo] of looks) require_state.lifeOf(row).playing.undos.unshift(undo);
			require_sibling_index.staggerTogether(batch);
		};
		require_play_rows.playRows(rows, "out", {
			...options,
			prepare
		}, (row) => require_layout.comesNear(boxes.get(row)));
	}
	function release(row) {
		if (row.parentNode !== container && require_state.stateOf(row) === "leaving") require_state.lifeOf(row).playing.interrupt();
		putBack.get(row)?.();
		putBack.delete(row);
	}
	function bury(rows) {
		for (const row of rows) row.remove();
		rows.forEach(release);
	}
	function afterExits() {
		require_hurry.shortcuts.delete(afterExits);
		if (haveLeft.size > 0) update(observer.takeRecords());
	}
	/** The end of a row's exit is a change too, as the row is then removed or hidden. */
	function onStart({ target, detail }) {
		const row = target;
		if (detail.mode !== "out" || row.parentNode !== container) return;
		require_state.lifeOf(row).playing?.undos.push(() => {
			haveLeft.add(row);
			require_hurry.shortcuts.add(afterExits);
			queueMicrotask(afterExits);
		});
		require_note.noteAtEndOf(row);
	}
	observer.observe(container, {
		childList: true,
		...require_placings.STYLE_CHANGES
	});
	const stopListening = require_listen.listen(container, "xyz:start", onStart, { capture: true });
	return () => {
		observer.disconnect();
		stopListening();
		state.stop();
		bury([...putBack.keys()]);
		haveLeft.clear();
	};
}
/** `group` for one container, without the checks of its arguments. */
var animateOnce = /* @__PURE__ */ require_shared.shared(animateChildren);
/**
* Animates the children of a container whenever any code adds, removes or reorders them. Returns a function that stops
* it.
*
* @example
* const stop = group('#tasks', { xyz: 'fade small' });
*/
function group(container, options = {}) {
	const containers = require_target.toElements(container, "container");
	const error = require_options.optionsError(options);
	if (error) throw error;
	const undos = containers.map((element) => animateOnce(element, options));
	return () => require_undo.undoAll(undos);
}
exports.animateOnce = animateOnce;
exports.group = group;
