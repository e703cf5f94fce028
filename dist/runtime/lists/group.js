import { canAnimate } from "../dom/platform.js";
import { listen } from "../dom/listen.js";
import { overrideStyle } from "../dom/style.js";
import { shared } from "../dom/shared.js";
import { toElements } from "../dom/target.js";
import { undoAll } from "../dom/undo.js";
import { isPlaying, lifeOf, stateOf } from "../play/state.js";
import { optionsError } from "../play/options.js";
import { staggerTogether } from "../play/sibling-index.js";
import { transition } from "../play/transition.js";
import { catchUp } from "./catch-up.js";
import { glideFromNote } from "./change.js";
import { keepState } from "./keep-state.js";
import { comesNear } from "./layout.js";
import { noteLook } from "./look.js";
import { mute } from "./mute.js";
import { noteAtEndOf, noteLayout, takeNote } from "./note.js";
import { whileRewound } from "./rewind.js";
// src/runtime/lists/group.ts
function animateChildren(container, given) {
	const options = {
		...given,
		prepare: staggerTogether
	};
	/** The removed rows that have been put back for their exit, each with what to undo when it goes. */
	const putBack = /* @__PURE__ */ new Map();
	/** Rows whose exit has just ended, whether it was ours or a call of `leave`. They get no second one. */
	const haveLeft = /* @__PURE__ */ new Set();
	const state = keepState(container);
	const observer = new MutationObserver(update);
	/** The children as of the last change. */
	let nodes = [...container.childNodes];
	const liveRows = () => [...container.children].filter((row) => !putBack.has(row));
	function update(records) {
		const touched = new Set(records.flatMap(({ addedNodes, removedNodes }) => [...addedNodes, ...removedNodes]));
		if ([...touched].some((node) => !haveLeft.has(node))) followChange(touched);
		glideFromNote(container, liveRows().find((row) => !isPlaying(row)) ?? container);
		state.restore(touched);
		nodes = [...container.childNodes];
		haveLeft.clear();
		observer.takeRecords();
	}
	/** The page has added, removed or moved the `touched` nodes. */
	function followChange(touched) {
		nodes = nodes.filter((node) => node.parentNode || !haveLeft.has(node));
		const known = new Set(nodes);
		const added = liveRows().filter((row) => !known.has(row) && stateOf(row) !== "entering");
		if (!canAnimate()) {
			play(added, "in");
			return;
		}
		const reclaimed = [...putBack.keys()].filter((row) => touched.has(row) && row.parentNode);
		const removed = nodes.filter((node) => "style" in node && !node.parentNode).filter((row) => !putBack.has(row));
		for (const row of removed) putBack.set(row, [mute(row)]);
		const { seen, holdLooks } = noteAsItWas(touched, removed);
		[...reclaimed, ...removed.filter((row) => !seen.has(row))].forEach(release);
		insertPutBack();
		catchUp(container, touched);
		holdLooks();
		play([...added, ...reclaimed].filter((row) => row.parentNode === container), "in");
		for (const row of seen) putBack.get(row).push(overrideStyle(row, "position:absolute"));
		play([...seen], "out");
	}
	/** Notes the list as it was drawn, which of the `removed` rows were `seen` in it, and how those looked. */
	function noteAsItWas(touched, removed) {
		return whileRewound(container, nodes, touched, () => {
			catchUp(container, touched);
			takeNote(container);
			const { boxes } = noteLayout(container);
			const seen = removed.filter((row) => boxes.has(row));
			const near = seen.filter((row) => comesNear(boxes.get(row)));
			const hold = noteLook(near);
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
		if (rows.length > 0) transition(rows, mode, options);
	}
	function release(row) {
		if (row.parentNode !== container && stateOf(row) === "leaving") lifeOf(row).playing.interrupt();
		undoAll(putBack.get(row) ?? []);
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
		lifeOf(row).playing?.undos.push(() => {
			haveLeft.add(row);
			queueMicrotask(afterExits);
		});
		noteAtEndOf(row);
	}
	observer.observe(container, { childList: true });
	const stopListening = listen(container, "xyz:start", onStart, { capture: true });
	return () => {
		observer.disconnect();
		stopListening();
		state.stop();
		bury([...putBack.keys()]);
		haveLeft.clear();
	};
}
var animateOnce = /* @__PURE__ */ shared(animateChildren);
/** Animates a container's children as any code adds, removes or reorders them. Returns a function that undoes it. */
function group(container, options = {}) {
	const containers = toElements(container, "container");
	const error = optionsError(options);
	if (error) throw error;
	const undos = containers.map((element) => animateOnce(element, options));
	return () => undoAll(undos);
}
export { group };
