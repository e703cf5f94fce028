import { canAnimate } from "../../runtime/dom/platform.js";
import { guard } from "../../runtime/dom/errors.js";
import { isGiven } from "../../runtime/dom/values.js";
import { undoAll } from "../../runtime/dom/undo.js";
import { addPart } from "../../runtime/core/parts.js";
import { transition } from "../../runtime/core/transition.js";
import { TRANSITION_PARTS } from "../../runtime/entries/parts.generated.js";
import { motionFactor } from "../motion.js";
import { holdPinned } from "../pinned.js";
import { callTrigger, clearPoseWhenQuiet } from "./triggers.js";
import { completeSide } from "./visit.js";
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
	const motion = isAnimated ? 0 : motionFactor();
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
		exit: completeSide("exit", exit, motion),
		entry: completeSide("entry", entry, motion)
	};
	if (!isAnimated) guard(() => visit.trigger?.(pages));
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
	TRANSITION_PARTS.forEach(addPart);
	transition([node], mode, {
		xyz,
		duration: isGiven(length) ? length * 1e3 : "auto"
	}).then(() => {
		if (isWanted) done();
	});
	return () => {
		isWanted = false;
	};
}
function startSide(page, change, name, done) {
	const { visit, exit, entry, reversed } = change;
	if (visit.isDefault && isGiven(page.ownLength)) return after(page.ownLength * motionFactor(), done);
	const node = page.node;
	const side = change[name];
	if (!callTrigger(node, () => side.trigger?.({
		node,
		e: visit.event,
		exit,
		entry,
		reversed
	}))) return after(0, done);
	if (!isGiven(side.xyz)) return after(side.length ?? 0, done);
	return playPhrase(node, name === "exit" ? "out" : "in", side, done);
}
/** Calls a side's trigger, plays its phrase, and calls `done` when its length is up. Returns a way to stop waiting. */
function playSide(page, change, name, done) {
	const node = page.node;
	const undos = [];
	let isPlaying = true;
	const stop = () => {
		isPlaying = false;
		undoAll(undos);
	};
	page.stopClearing?.();
	const stopWaiting = startSide(page, change, name, () => {
		stop();
		if (name === "entry" && change.visit.hasOwnTriggers) page.stopClearing = clearPoseWhenQuiet(node);
		done();
	});
	queueMicrotask(() => isPlaying && canAnimate() && undos.push(holdPinned(node)));
	return () => {
		stop();
		stopWaiting();
	};
}
var createPage = (id, location, change) => ({
	id,
	location,
	status: change ? "exited" : "entered",
	exit: change?.exit ?? completeSide("exit"),
	entry: change?.entry ?? completeSide("entry")
});
export { after, createPage, playSide, prepareChange };
