import { ACTIVE } from "../../core/state.js";
import { animationsOf } from "../../core/animations.js";
import { announce, moversOf } from "../../core/batch.js";
import { MANY, freezeKeyframes } from "../../core/freeze.js";
import { transition } from "../../core/transition.js";
import { canAnimate } from "../../dom/platform.js";
import { setStyle, styleOf } from "../../dom/style.js";
import { FEW_ROWS, comesNear, isStillRow } from "./layout.js";
// src/runtime/parts/lists/play-rows.ts
var moversIn = (row) => [...moversOf(/* @__PURE__ */ new Map([[row, []]])).keys()];
/** A loop goes on until the reader gets there, and an expansion moves what is in view. */
function mustPlay(mover, mode) {
	const style = styleOf(mover);
	return [
		`--xyz-${mode}-iterate`,
		"--xyz-iterate",
		`--_xyz-${mode}-height`,
		`--_xyz-${mode}-width`
	].some((name) => /infinite|xyz/.test(style.getPropertyValue(name)));
}
/** A row that leaves keeps its class, which may take it out of the flow, and its room until all have left. */
function hideAtOnce(row, { owned }) {
	const stills = moversIn(row).map((mover) => setStyle(mover, "animation-name", "none"));
	owned.get(row).push(setStyle(row, "opacity", 0), ...stills);
}
/** `transition` for the rows of a list. `isNear` is for rows that are not in their place now. */
function playRows(rows, mode, options, isNear = (row) => comesNear(row.getBoundingClientRect())) {
	const isLong = canAnimate() && rows.length > FEW_ROWS && !/infinite|expand/.test(options.xyz ?? "");
	const isFar = (row) => !row.matches(ACTIVE) && !isNear(row) && !moversIn(row).some((mover) => mustPlay(mover, mode));
	const far = new Set(isLong ? rows.filter(isFar) : []);
	function prepare(batch) {
		options.prepare?.(batch);
		if (mode === "out") {
			for (const row of rows) if (far.has(row) || isStillRow(row)) hideAtOnce(row, batch);
		}
		if (canAnimate() && batch.movers.size >= MANY) queueMicrotask(() => freezeKeyframes(animationsOf(batch.movers)));
	}
	if (mode === "out") return transition(rows, mode, {
		...options,
		prepare
	});
	const result = transition(rows.filter((row) => !far.has(row)), mode, {
		...options,
		prepare
	});
	announce("xyz:start", far, mode);
	announce("xyz:end", far, mode);
	return result;
}
export { playRows };
