import { checkMovers } from "../dev/check-movers.js";
import { dropIfEmpty, overrideAttribute } from "../dom/attributes.js";
import { takeOver } from "./batch.js";
import { parts } from "./parts.js";
import { countSiblings } from "./sibling-index.js";
import { finishWhenDone } from "./watch.js";
// src/runtime/core/start.ts
function clearMode(element) {
	element.classList.remove("xyz-in", "xyz-out", "xyz-appear");
	dropIfEmpty(element, "class");
}
/** Writes the classes and styles. `attribute` is where the phrase of the `xyz` option goes, if there is one. */
function applyMode(batch, attribute) {
	const { owned, mode, options } = batch;
	takeOver(batch);
	for (const [element, undos] of owned) {
		clearMode(element);
		element.classList.add(`xyz-${mode}`);
		undos.push(() => clearMode(element));
		if (attribute) undos.push(overrideAttribute(element, attribute, options.xyz));
	}
	countSiblings(batch);
	options.prepare?.(batch);
}
/** Takes the animations, which exist only once styles have been computed, and ends the transition with them. */
function follow(batch, animations) {
	parts.forEach((part) => part.onAnimations?.(batch, animations));
	finishWhenDone(batch, animations);
	try {
		if (process.env.NODE_ENV !== "production") checkMovers(batch.movers.keys(), batch.mode);
	} catch {
		checkMovers(batch.movers.keys(), batch.mode);
	}
}
export { applyMode, follow };
