import { undoAll } from "../dom/undo.js";
import { shortcuts } from "./hurry.js";
import { isPlaying, lifeOf } from "./state.js";
// src/runtime/core/batch.ts
var NESTED = ".xyz-nested,.xyz-in-nested,.xyz-out-nested,.xyz-appear-nested,xyz-piece";
/** The elements and those nested in them now. */
function moversOf(owned) {
	const movers = /* @__PURE__ */ new Map();
	for (const [element, undos] of owned) for (const mover of [element, ...element.querySelectorAll(NESTED)]) movers.set(mover, undos);
	return movers;
}
function createBatch(elements, mode, options, resolve) {
	const owned = new Map(elements.map((element) => [element, []]));
	const batch = {
		mode,
		options,
		owned,
		movers: moversOf(owned),
		isComplete: true,
		resolve,
		shortcut: () => finish(batch)
	};
	shortcuts.add(batch.shortcut);
	return batch;
}
/** Takes each element from the transition that it is in, if any, and notes that it is now in this one. */
function takeOver(batch) {
	for (const [element, undos] of batch.owned) {
		const life = lifeOf(element);
		life.playing?.interrupt();
		const playing = {
			mode: batch.mode,
			startTime: performance.now(),
			isFresh: true,
			undos,
			interrupt() {
				batch.isComplete = false;
				release(batch, element);
				if (batch.owned.size === 0) settle(batch);
			}
		};
		life.playing = playing;
		queueMicrotask(() => {
			playing.isFresh = false;
		});
	}
}
function release({ owned }, element) {
	undoAll(owned.get(element));
	owned.delete(element);
	lifeOf(element).playing = void 0;
}
/** Resolves the promise. The elements stay in the transition, as those of an entrance that loops must. */
function settle(batch) {
	clearTimeout(batch.timer);
	shortcuts.delete(batch.shortcut);
	batch.resolve(batch.isComplete);
}
function announce(type, elements, mode) {
	for (const element of elements) element.dispatchEvent(new CustomEvent(type, {
		bubbles: true,
		composed: true,
		detail: { mode }
	}));
}
/** Brings the elements to rest. A second call finds none left. */
function finish(batch) {
	const { mode, options } = batch;
	const finished = [...batch.owned.keys()];
	settle(batch);
	for (const element of finished) release(batch, element);
	options.onFinish?.(finished);
	if (mode !== "out" && !options.pickEnd) finished[0]?.checkVisibility?.();
	announce("xyz:end", finished, mode);
	if (mode === "out" && options.remove) {
		for (const element of finished) if (!isPlaying(element)) element.remove();
	}
}
export { announce, createBatch, finish, moversOf, settle, takeOver };
