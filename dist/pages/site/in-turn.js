import { dropIfEmpty, overrideAttribute } from "../../runtime/dom.js";
import { undoAll } from "../../runtime/undo.js";
import { findMorphing, fly } from "../morph.js";
import { motionFactor } from "../motion.js";
import { createPanel, lookOf, playPose } from "../presets.js";
import { attributeName, findRegion, morphSelector, phraseFor } from "./effect.js";
// src/pages/site/in-turn.ts
var undos = [];
/** Puts the page back as it was. */
var reset = () => undoAll(undos);
/** Plays this document's half, and calls `done` when its time is up. The last pose holds until `reset`. */
function playHalf(trip, leaving, done) {
	const region = findRegion() ?? document.body;
	const look = trip.preset && lookOf(trip, trip.reversed);
	let time = 0;
	reset();
	if (look) {
		const duration = look.duration * motionFactor();
		const keep = (animation) => undos.push(() => animation.cancel());
		const morphing = trip.preset == "morph" && findMorphing(document, morphSelector(trip, leaving));
		time = duration / 2;
		if (look.panel) {
			const panel = createPanel();
			panel.animate(look.panel, {
				duration,
				fill: "both",
				iterations: .5,
				iterationStart: leaving ? 0 : .5
			});
			undos.push(() => panel.remove());
		} else if (morphing && leaving) {
			trip.rect = morphing.getBoundingClientRect();
			time = 0;
		} else if (morphing && trip.rect) keep(fly(morphing, trip.rect, false, time = duration));
		else keep(playPose(region, leaving ? look.exit : look.entry, leaving, time));
	} else {
		const name = leaving ? "xyz-out" : "xyz-in";
		undos.push(overrideAttribute(region, attributeName(), phraseFor(trip, leaving)), () => {
			region.classList.remove(name);
			dropIfEmpty(region, "class");
		});
		region.classList.add(name);
		for (const animation of region.getAnimations({ subtree: true })) {
			const end = animation.effect.getComputedTiming().endTime;
			if (animation.animationName == `${name}-keyframes` && end < 1e400) time = Math.max(time, end);
		}
	}
	const timer = setTimeout(done, time);
	undos.push(() => clearTimeout(timer));
}
/** Calls `start` before the first frame that could show the region, and keeps the page from being seen until then. */
function whenRegionIsParsed(start) {
	const veil = document.documentElement.animate({ opacity: [0, 0] }, 1e3);
	const look = () => {
		if (!findRegion() && document.readyState == "loading") return void requestAnimationFrame(look);
		if (veil.playState != "finished") start();
		veil.cancel();
	};
	requestAnimationFrame(look);
}
export { playHalf, reset, whenRegionIsParsed };
