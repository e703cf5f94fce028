const require_platform = require("../dom/platform.js");
const require_listen = require("../dom/listen.js");
const require_style = require("../dom/style.js");
const require_shared = require("../dom/shared.js");
const require_target = require("../dom/target.js");
const require_undo = require("../dom/undo.js");
const require_state = require("../play/state.js");
const require_options = require("../play/options.js");
const require_sibling_index = require("../play/sibling-index.js");
const require_transition = require("../play/transition.js");
const require_catch_up = require("./catch-up.js");
const require_change = require("./change.js");
const require_keep_state = require("./keep-state.js");
const require_layout = require("./layout.js");
const require_look = require("./look.js");
const require_mute = require("./mute.js");
const require_note = require("./note.js");
const require_rewind = require("./rewind.js");
// src/runtime/lists/group.ts
function animateChildren(container, given) {
	const options = {
		...given,
		prepare: require_sibling_index.staggerTogether
	};
	/** The removed rows that have been put back for their exit, each with what to undo when it goes. */
	const putBack = /* @__PURE__ */ new Map();
	/** Rows whose exit has just ended, whether it was ours or a call of `leave`. They get no second one. */
	const haveLeft = /* @__PURE__ */ new Set();
	const state = require_keep_state.keepState(container);
	const observer = new MutationObserver(update);
	/** The children as of the last change. */
	let nodes = [...container.childNodes];
	const liveRows = () => [...container.children].filter((row) => !putBack.has(row));
	function update(records) {
		const touched = new Set(records.flatMap(({ addedNodes, removedNodes }) => [...addedNodes, ...removedNodes]));
		if ([...touched].some((node) => !haveLeft.has(node))) followChange(touched);
		require_change.glideFromNote(container, liveRows().find((row) => !require_state.isPlaying(row)) ?? container);
		state.restore(touched);
		nodes = [...container.childNodes];
		haveLeft.clear();
		observer.takeRecords();
	}
	/** The page has added, removed or moved the `touched` nodes. */
	function followChange(touched) {
		nodes = nodes.filter((node) => node.parentNode || !haveLeft.has(node));
		const known = new Set(nodes);
		const added = liveRows().filter((row) => !known.has(row) && require_state.stateOf(row) !== "entering");
		if (!require_platform.canAnimate()) {
			play(added, "in");
			return;
		}
		const reclaimed = [...putBack.keys()].filter((row) => touched.has(row) && row.parentNode);
		const removed = nodes.filter((node) => "style" in node && !node.parentNode).filter((row) => !putBack.has(row));
		for (const row of removed) putBack.set(row, [require_mute.mute(row)]);
		const { seen, holdLooks } = noteAsItWas(touched, removed);
		[...reclaimed, ...removed.filter((row) => !seen.has(row))].forEach(release);
		insertPutBack();
		require_catch_up.catchUp(container, touched);
		holdLooks();
		play([...added, ...reclaimed].filter((row) => row.parentNode === container), "in");
		for (const row of seen) putBack.get(row).push(require_style.overrideStyle(row, "position:absolute"));
		play([...seen], "out");
	}
	/** Notes the list as it was drawn, which of the `removed` rows were `seen` in it, and how those looked. */
	function noteAsItWas(touched, removed) {
		return require_rewind.whileRewound(container, nodes, touched, () => {
			require_catch_up.catchUp(container, touched);
			require_note.takeNote(container);
			const { boxes } = require_note.noteLayout(container);
			const seen = removed.filter((row) => boxes.has(row));
			const near = seen.filter((row) => require_layout.comesNear(boxes.get(row)));
			const hold = require_look.noteLook(near);
			const holdLooks = () => hold().forEach((undo, index) => putBack.get(near[index]).push(undo));
			return {
				seen: new Set(seen),
				holdLooks
			};
		});
	}
	/** In front of the last live row, they leave `:first-child`, `:last-child` and the indexes of most rows alone. */
	function insertPutBack() {
		const live = liveRows();
		const next = live.length > 1 ? live.at(-1) : null;
		for (const row of putBack.keys()) if (!row.parentNode) container.insertBefore(row, next);
	}
	function play(rows, mode) {
		if (rows.length > 0) require_transition.transition(rows, mode, options);
	}
	function release(row) {
		if (row.parentNode !== container && require_state.stateOf(row) === "leaving") require_state.lifeOf(row).playing.interrupt();
		require_undo.undoAll(putBack.get(row) ?? []);
		putBack.delete(row);
	}
	function bury(rows) {
		for (const row of rows) row.remove();
		rows.forEach(release);
	}
	/** Even if another call took its exit over, a row that was removed must go. */
	function afterExits() {
		if (haveLeft.size === 0) return;
		bury([...putBack.keys()].filter((row) => haveLeft.has(row)));
		update(observer.takeRecords());
	}
	/** The end of a row's exit is a change too, as the row is then removed or hidden. */
	function onStart({ target, detail }) {
		const row = target;
		if (detail.mode !== "out" || row.parentNode !== container) return;
		require_state.lifeOf(row).playing?.undos.push(() => {
			haveLeft.add(row);
			queueMicrotask(afterExits);
		});
		require_note.noteAtEndOf(row);
	}
	observer.observe(container, { childList: true });
	const stopListening = require_listen.listen(container, "xyz:start", onStart, { capture: true });
	return () => {
		observer.disconnect();
		stopListening();
		state.stop();
		bury([...putBack.keys()]);
		haveLeft.clear();
	};
}
var animateOnce = /* @__PURE__ */ require_shared.shared(animateChildren);
/** Animates a container's children as any code adds, removes or reorders them. Returns a function that undoes it. */
function group(container, options = {}) {
	const containers = require_target.toElements(container, "container");
	const error = require_options.optionsError(options);
	if (error) throw error;
	const undos = containers.map((element) => animateOnce(element, options));
	return () => require_undo.undoAll(undos);
}
exports.group = group;
