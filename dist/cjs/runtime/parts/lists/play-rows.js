const require_state = require("../../core/state.js");
const require_animations = require("../../core/animations.js");
const require_batch = require("../../core/batch.js");
const require_freeze = require("../../core/freeze.js");
const require_transition = require("../../core/transition.js");
const require_platform = require("../../dom/platform.js");
const require_style = require("../../dom/style.js");
const require_layout = require("./layout.js");
// src/runtime/parts/lists/play-rows.ts
var moversIn = (row) => [...require_batch.moversOf(/* @__PURE__ */ new Map([[row, []]])).keys()];
/** A loop goes on until the reader gets there, and an expansion moves what is in view. */
function mustPlay(mover, mode) {
	const style = require_style.styleOf(mover);
	return [
		`--xyz-${mode}-iterate`,
		"--xyz-iterate",
		`--_xyz-${mode}-height`,
		`--_xyz-${mode}-width`
	].some((name) => /infinite|xyz/.test(style.getPropertyValue(name)));
}
/** A row that leaves keeps its class, which may take it out of the flow, and its room until all have left. */
function hideAtOnce(row, { owned }) {
	const stills = moversIn(row).map((mover) => require_style.setStyle(mover, "animation-name", "none"));
	owned.get(row).push(require_style.setStyle(row, "opacity", 0), ...stills);
}
/** `transition` for the rows of a list. `isNear` is for rows that are not in their place now. */
function playRows(rows, mode, options, isNear = (row) => require_layout.comesNear(row.getBoundingClientRect())) {
	const isLong = require_platform.canAnimate() && rows.length > require_layout.FEW_ROWS && !/infinite|expand/.test(options.xyz ?? "");
	const isFar = (row) => !row.matches(require_state.ACTIVE) && !isNear(row) && !moversIn(row).some((mover) => mustPlay(mover, mode));
	const far = new Set(isLong ? rows.filter(isFar) : []);
	function prepare(batch) {
		options.prepare?.(batch);
		if (mode === "out") {
			for (const row of rows) if (far.has(row) || require_layout.isStillRow(row)) hideAtOnce(row, batch);
		}
		if (require_platform.canAnimate() && batch.movers.size >= require_freeze.MANY) queueMicrotask(() => require_freeze.freezeKeyframes(require_animations.animationsOf(batch.movers)));
	}
	if (mode === "out") return require_transition.transition(rows, mode, {
		...options,
		prepare
	});
	const result = require_transition.transition(rows.filter((row) => !far.has(row)), mode, {
		...options,
		prepare
	});
	require_batch.announce("xyz:start", far, mode);
	require_batch.announce("xyz:end", far, mode);
	return result;
}
exports.playRows = playRows;
