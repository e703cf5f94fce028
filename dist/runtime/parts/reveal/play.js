import { animationsOf } from "../../core/animations.js";
import { announce, createBatch, finish } from "../../core/batch.js";
import { applyMode, follow } from "../../core/start.js";
import { afterLayout } from "../../dom/after-layout.js";
import { canAnimate } from "../../dom/platform.js";
import { soon } from "./pace.js";
// src/runtime/parts/reveal/play.ts
var started = [];
/** Each query for animations sorts all those on the page, so one serves many batches. */
function followAll() {
	const batches = started.splice(0);
	const animations = animationsOf(new Set(batches.flatMap(({ movers }) => [...movers.keys()])));
	for (const batch of batches) {
		for (const [mover, undos] of batch.movers) if (undos.length === 0) batch.movers.delete(mover);
		follow(batch, animations.filter(({ effect }) => batch.movers.has(effect.target)));
	}
}
/** Like `transition`, for elements at rest that the parts have measured. `attribute` is for the `xyz` option. */
var playInView = (elements, mode, options, attribute) => new Promise((resolve) => {
	const batch = createBatch(elements, mode, {
		...options,
		pickEnd: soon
	}, resolve);
	applyMode(batch, attribute);
	announce("xyz:start", elements, mode);
	if (!canAnimate()) finish(batch);
	else if (started.push(batch) === 1) afterLayout(followAll);
});
export { playInView };
