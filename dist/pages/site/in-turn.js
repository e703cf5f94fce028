import { dropIfEmpty, overrideAttribute } from "../../runtime/dom/attributes.js";
import { setStyle, styleOf } from "../../runtime/dom/style.js";
import { undoAll } from "../../runtime/dom/undo.js";
import { findMorphing, fly } from "../morph.js";
import { motionFactor } from "../motion.js";
import { holdPinned } from "../pinned.js";
import { createPanel, playPose } from "../pose.js";
import { lookOf } from "../presets.js";
import { MODE_OF, attributeName, findRegion, phraseFor } from "./effect.js";
// src/pages/site/in-turn.ts
var undos = [];
/** Puts the page back as it was. */
var reset = () => undoAll(undos);
var region = () => findRegion() ?? document.body;
function holdUntilReset(animation) {
	undos.push(() => animation.cancel());
}
/** Returns how long it takes, in ms. */
function playPreset(trip, side) {
	const look = lookOf(trip, trip.reversed);
	const duration = look.duration * motionFactor();
	const morphing = trip.preset === "morph" ? findMorphing(document, trip, side) : null;
	if (morphing && side === "exit") {
		trip.rect = morphing.getBoundingClientRect();
		return 0;
	}
	if (morphing && trip.rect) {
		holdUntilReset(fly(morphing, trip.rect, side, duration));
		return duration;
	}
	if (look.panel) {
		const panel = createPanel();
		panel.animate(look.panel, {
			duration,
			fill: "both",
			iterations: .5,
			iterationStart: side === "exit" ? 0 : .5
		});
		undos.push(() => panel.remove());
	} else holdUntilReset(playPose(region(), look[side], side, { duration: duration / 2 }));
	return duration / 2;
}
/** Returns how long it takes, in ms. Unlike `transition`, it keeps the class until the page has been replaced. */
function playPhrase(trip, side) {
	const element = region();
	const activeClass = `xyz-${MODE_OF[side]}`;
	undos.push(overrideAttribute(element, attributeName(), phraseFor(trip, side)), () => {
		element.classList.remove(activeClass);
		dropIfEmpty(element, "class");
	});
	element.classList.add(activeClass);
	const ends = element.getAnimations({ subtree: true }).filter(({ animationName }) => animationName === `${activeClass}-keyframes`).map(({ effect }) => Number(effect.getComputedTiming().endTime));
	return Math.max(0, ...ends.filter(isFinite));
}
/** Whatever scrolls around the region must neither gain a scrollbar nor follow it, as scroll anchoring would. */
function keepScrollersStill() {
	undos.push(setStyle(region(), "overflow-anchor", "none"));
	const top = styleOf(document.body).overflowY === "visible" ? document.documentElement : document.body;
	for (let box = region(); box; box = box.parentElement) if ((box === top || /auto|scroll/.test(styleOf(box).overflowX)) && box.scrollWidth <= box.clientWidth) undos.push(setStyle(box, "overflow-x", "hidden"));
}
/** Plays this document's half, and calls `done` when its time is up. The last pose holds until `reset`. */
function playHalf(trip, side, done) {
	reset();
	keepScrollersStill();
	const time = trip.preset ? playPreset(trip, side) : playPhrase(trip, side);
	undos.push(holdPinned(region()));
	const timer = setTimeout(done, time);
	undos.push(() => clearTimeout(timer));
}
/** How long a page is kept from being seen while its region has not been parsed, in ms. */
var LONGEST_VEIL = 1e3;
/** Calls `start` before the first frame that could show the region, and keeps the page from being seen until then. */
function whenRegionIsParsed(start) {
	const veil = document.documentElement.animate({ opacity: [0, 0] }, LONGEST_VEIL);
	const onFrame = () => {
		if (!findRegion() && document.readyState === "loading") {
			requestAnimationFrame(onFrame);
			return;
		}
		if (veil.playState !== "finished") start();
		veil.cancel();
	};
	requestAnimationFrame(onFrame);
}
export { playHalf, reset, whenRegionIsParsed };
