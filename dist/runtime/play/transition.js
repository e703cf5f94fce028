import { checkParts } from "../dev/check-parts.js";
import { canAnimate } from "../dom/platform.js";
import { dropIfEmpty, overrideAttribute } from "../dom/attributes.js";
import { isGiven } from "../dom/values.js";
import { animationsOf } from "./animations.js";
import { announce, createBatch, finish, partsLeftIn, takeOver } from "./batch.js";
import { fitExpansions } from "./expand.js";
import { phraseAttributeOf } from "./phrase.js";
import { countSiblings } from "./sibling-index.js";
import { noteProgress, turnAround } from "./turn-around.js";
import { finishWhenDone } from "./watch.js";
// src/runtime/play/transition.ts
/**
* Plays a mode on elements. Resolves to true when finished, or to false when a later call took any of them over.
*
* An element that is already playing turns around: its progress is noted, it is taken from its old transition, which
* therefore never hides it, and its new animations are wound on to the same pose.
*/
var transition = (elements, mode, options) => new Promise((resolve) => {
	const batch = createBatch(elements, mode, options, resolve);
	if (canAnimate()) start(batch);
	else skip(batch);
});
function start(batch) {
	const progress = noteProgress(batch);
	const attribute = attributeToOverride(batch);
	takeOver(batch);
	applyMode(batch, attribute);
	countSiblings(batch);
	batch.options.prepare?.(batch);
	const { pace } = batch.options;
	if (pace && progress.size === 0) pace.read(batch, (animations) => follow(batch, animations));
	else follow(batch, animationsOf(batch.parts), progress);
	announce("xyz:start", batch.owned.keys(), batch.mode);
}
/** The steps that need the animations, which exist only once styles have been computed. */
function follow(batch, found, progress = /* @__PURE__ */ new Map()) {
	const parts = partsLeftIn(batch);
	const animations = found.filter(({ effect }) => parts.has(effect.target));
	turnAround(batch, animations, progress);
	fitExpansions(batch, animations);
	finishWhenDone(batch, animations);
	checkInDevelopment(batch);
}
/** Where nothing is drawn, only the events and the end state are left. */
function skip(batch) {
	takeOver(batch);
	applyMode(batch, "");
	batch.options.prepare?.(batch);
	announce("xyz:start", batch.owned.keys(), batch.mode);
	finish(batch);
}
/** Where the phrase of the `xyz` option goes, if there is one. */
function attributeToOverride({ owned, options }) {
	const [first] = owned.keys();
	return first && isGiven(options.xyz) ? options.attribute ?? phraseAttributeOf(first) : "";
}
function clearMode(element) {
	element.classList.remove("xyz-in", "xyz-out", "xyz-appear");
	dropIfEmpty(element, "class");
}
function applyMode({ owned, mode, options }, attribute) {
	for (const [element, undos] of owned) {
		clearMode(element);
		element.classList.add(`xyz-${mode}`);
		undos.push(() => clearMode(element));
		if (attribute) undos.push(overrideAttribute(element, attribute, options.xyz));
	}
}
function checkInDevelopment(batch) {
	try {
		if (process.env.NODE_ENV !== "production") checkParts(batch.parts.keys(), batch.mode);
	} catch {
		checkParts(batch.parts.keys(), batch.mode);
	}
}
export { transition };
