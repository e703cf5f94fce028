const require_platform = require("../../runtime/dom/platform.js");
const require_errors = require("../../runtime/dom/errors.js");
const require_values = require("../../runtime/dom/values.js");
const require_undo = require("../../runtime/dom/undo.js");
const require_parts = require("../../runtime/core/parts.js");
const require_transition = require("../../runtime/core/transition.js");
const require_parts_generated = require("../../runtime/entries/parts.generated.js");
const require_motion = require("../motion.js");
const require_pinned = require("../pinned.js");
const require_triggers = require("./triggers.js");
const require_visit = require("./visit.js");
// src/pages/app/change.ts
function sidesOf({ exit, entry }, reversed) {
	if (!reversed) return {
		exit,
		entry
	};
	return {
		exit: {
			...exit,
			xyz: entry?.xyz
		},
		entry: {
			...entry,
			xyz: exit?.xyz
		}
	};
}
function prepareChange(visit, { reversed = false, isAnimated } = {}) {
	const motion = isAnimated ? 0 : require_motion.motionFactor();
	const { exit, entry } = isAnimated ? {} : sidesOf(visit, reversed);
	const started = {};
	const pages = {
		exit: new Promise((resolve) => {
			started.exit = resolve;
		}),
		entry: new Promise((resolve) => {
			started.entry = resolve;
		})
	};
	const sides = {
		exit: require_visit.completeSide("exit", exit, motion),
		entry: require_visit.completeSide("entry", entry, motion)
	};
	if (!isAnimated) require_errors.guard(() => visit.trigger?.(pages));
	return {
		visit,
		reversed,
		started,
		...sides
	};
}
/** Calls back after `seconds`, or at once for none, so that no frame comes between. */
function after(seconds, callback) {
	let timer;
	if (seconds > 0) timer = setTimeout(callback, seconds * 1e3);
	else callback();
	return () => clearTimeout(timer);
}
function playPhrase(node, mode, { xyz, length }, done) {
	let isWanted = true;
	require_parts_generated.TRANSITION_PARTS.forEach(require_parts.addPart);
	require_transition.transition([node], mode, {
		xyz,
		duration: require_values.isGiven(length) ? length * 1e3 : "auto"
	}).then(() => {
		if (isWanted) done();
	});
	return () => {
		isWanted = false;
	};
}
function startSide(page, change, name, done) {
	const { visit, exit, entry, reversed } = change;
	if (visit.isDefault && require_values.isGiven(page.ownLength)) return after(page.ownLength * require_motion.motionFactor(), done);
	const node = page.node;
	const side = change[name];
	if (!require_triggers.callTrigger(node, () => side.trigger?.({
		node,
		e: visit.event,
		exit,
		entry,
		reversed
	}))) return after(0, done);
	if (!require_values.isGiven(side.xyz)) return after(side.length ?? 0, done);
	return playPhrase(node, name === "exit" ? "out" : "in", side, done);
}
/** Calls a side's trigger, plays its phrase, and calls `done` when its length is up. Returns a way to stop waiting. */
function playSide(page, change, name, done) {
	const node = page.node;
	const undos = [];
	let isPlaying = true;
	const stop = () => {
		isPlaying = false;
		require_undo.undoAll(undos);
	};
	page.stopClearing?.();
	const stopWaiting = startSide(page, change, name, () => {
		stop();
		if (name === "entry" && change.visit.hasOwnTriggers) page.stopClearing = require_triggers.clearPoseWhenQuiet(node);
		done();
	});
	queueMicrotask(() => isPlaying && require_platform.canAnimate() && undos.push(require_pinned.holdPinned(node)));
	return () => {
		stop();
		stopWaiting();
	};
}
var createPage = (id, location, change) => ({
	id,
	location,
	status: change ? "exited" : "entered",
	exit: change?.exit ?? require_visit.completeSide("exit"),
	entry: change?.entry ?? require_visit.completeSide("entry")
});
exports.after = after;
exports.createPage = createPage;
exports.playSide = playSide;
exports.prepareChange = prepareChange;
