const require_animations = require("../../core/animations.js");
const require_batch = require("../../core/batch.js");
const require_start = require("../../core/start.js");
const require_after_layout = require("../../dom/after-layout.js");
const require_platform = require("../../dom/platform.js");
const require_pace = require("./pace.js");
// src/runtime/parts/reveal/play.ts
var started = [];
/** Each query for animations sorts all those on the page, so one serves many batches. */
function followAll() {
	const batches = started.splice(0);
	const animations = require_animations.animationsOf(new Set(batches.flatMap(({ movers }) => [...movers.keys()])));
	for (const batch of batches) {
		for (const [mover, undos] of batch.movers) if (undos.length === 0) batch.movers.delete(mover);
		require_start.follow(batch, animations.filter(({ effect }) => batch.movers.has(effect.target)));
	}
}
/** Like `transition`, for elements at rest that the parts have measured. `attribute` is for the `xyz` option. */
var playInView = (elements, mode, options, attribute) => new Promise((resolve) => {
	const batch = require_batch.createBatch(elements, mode, {
		...options,
		pickEnd: require_pace.soon
	}, resolve);
	require_start.applyMode(batch, attribute);
	require_batch.announce("xyz:start", elements, mode);
	if (!require_platform.canAnimate()) require_batch.finish(batch);
	else if (started.push(batch) === 1) require_after_layout.afterLayout(followAll);
});
exports.playInView = playInView;
