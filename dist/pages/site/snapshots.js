import { overrideAttribute, setStyle, styleOf } from "../../runtime/dom.js";
import { undoAll } from "../../runtime/undo.js";
import { findMorphing } from "../morph.js";
import { motionFactor } from "../motion.js";
import { EASING, createPanel, lookOf, playPose } from "../presets.js";
import { attributeName, findRegion, morphSelector, phraseFor } from "./effect.js";
// src/pages/site/snapshots.ts
/** Prepares this document's side of a view transition, and cleans up after it. */
function direct(transition, trip, leaving) {
	const root = document.documentElement;
	const undos = [];
	const cleanUp = () => undoAll(undos);
	transition.ready.catch(() => {});
	transition.finished.then(cleanUp, cleanUp);
	if (!trip || !motionFactor()) return transition.skipTransition();
	const look = trip.preset && lookOf(trip, trip.reversed);
	const name = (element, value) => element && undos.push(setStyle(element, "view-transition-name", value));
	const region = !look?.panel && findRegion() || root;
	let layers = 0;
	const lift = (element) => {
		const { position, viewTransitionName } = styleOf(element);
		if (element == region || viewTransitionName != "none") return;
		if (/fixed|sticky/.test(position) && !element.contains(region)) name(element, `xyz-layer-${layers++}`);
		else [...element.children].forEach(lift);
	};
	if (region != root) {
		name(root, "none");
		lift(document.body);
	}
	name(region, leaving ? "xyz-old" : "xyz-new");
	if (trip.preset == "morph") name(findMorphing(document, morphSelector(trip, leaving)), "xyz-morph");
	if (leaving) return;
	const attribute = attributeName();
	const phrase = look ? "duration-0" : `${phraseFor(trip, true)} ${phraseFor(trip, false)}`;
	if (document.body?.hasAttribute(attribute) === false) undos.push(overrideAttribute(document.body, attribute, root.getAttribute(attribute) ?? ""));
	undos.push(overrideAttribute(root, attribute, phrase));
	if (!look) return;
	const duration = look.duration * motionFactor();
	if (look.panel) {
		const panel = createPanel();
		name(panel, "xyz-panel");
		undos.push(() => panel.remove());
	}
	const play = (layer, frames, timing) => {
		const pseudoElement = `::view-transition-group(xyz-${layer})`;
		const animation = playPose(root, frames, layer != "new", duration, {
			...timing,
			fill: "both",
			pseudoElement
		});
		undos.push(() => animation.cancel());
	};
	transition.ready.then(() => {
		const atHalfTime = look.panel && {
			delay: duration / 2,
			duration: 0
		};
		play("old", look.exit, atHalfTime);
		play("new", look.entry, atHalfTime);
		if (look.panel) play("panel", look.panel, { easing: "linear" });
		for (const { effect } of document.getAnimations()) if (effect.pseudoElement?.includes("xyz-morph")) effect.updateTiming({
			duration,
			easing: EASING
		});
	}, cleanUp);
}
export { direct };
