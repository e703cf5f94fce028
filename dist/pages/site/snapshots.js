import { overrideAttribute } from "../../runtime/dom/attributes.js";
import { setStyle, styleOf } from "../../runtime/dom/style.js";
import { undoAll } from "../../runtime/dom/undo.js";
import { findMorphing } from "../morph.js";
import { motionFactor } from "../motion.js";
import { findPinned } from "../pinned.js";
import { EASING, createPanel, playPose } from "../pose.js";
import { lookOf } from "../presets.js";
import { attributeName, findRegion, phraseFor } from "./effect.js";
// src/pages/site/snapshots.ts
var nameLayer = (element, name) => setStyle(element, "view-transition-name", name);
/** A layer is drawn in front of the page, which would be wrong for a backdrop that lies behind the page's content. */
var isBackdrop = ({ offsetWidth, offsetHeight }) => offsetWidth * offsetHeight > innerWidth * innerHeight / 2;
/** Fixed and sticky elements get layers of their own, to stay in place and in front. Those of the region fade with it. */
function namePinned(region, side) {
	const counts = {
		layer: 0,
		exit: 0,
		entry: 0
	};
	return findPinned(document.body, region).flatMap((element) => {
		const kind = region.contains(element) ? side : "layer";
		return styleOf(element).viewTransitionName !== "none" || kind === side && isBackdrop(element) ? [] : nameLayer(element, `xyz-${kind}-${counts[kind]++}`);
	});
}
/** The browser carries an element to its namesake on the other page. Two of one name would stop the whole transition. */
function nameShared() {
	const latest = {};
	for (const element of document.querySelectorAll("[data-xyz-shared]")) if (element.offsetWidth) latest[`xyz-shared-${element.getAttribute("data-xyz-shared")}`] = element;
	return Object.keys(latest).map((name) => nameLayer(latest[name], CSS.escape(name)));
}
/** Tells the browser what to take pictures of. */
function nameLayers(trip, side, look) {
	const root = document.documentElement;
	const region = look?.panel ? null : findRegion();
	const undos = [];
	if (region && region !== root) undos.push(nameLayer(root, "none"));
	if (document.body && !look?.panel) undos.push(...namePinned(region ?? root, side), ...nameShared());
	undos.push(nameLayer(region ?? root, side === "exit" ? "xyz-old" : "xyz-new"));
	const morphing = trip.preset === "morph" ? findMorphing(document, trip, side) : null;
	if (morphing) undos.push(nameLayer(morphing, "xyz-morph"));
	return undos;
}
/** The snapshots inherit their phrase from the root. The body takes over the root's own meanwhile. */
function setRootPhrase(phrase) {
	const { documentElement: root, body } = document;
	const attribute = attributeName();
	const undos = [];
	if (body && !body.hasAttribute(attribute)) undos.push(overrideAttribute(body, attribute, root.getAttribute(attribute) ?? ""));
	return [...undos, overrideAttribute(root, attribute, phrase)];
}
function addPanel() {
	const panel = createPanel();
	nameLayer(panel, "xyz-panel");
	return () => panel.remove();
}
function playLook(look) {
	const duration = look.duration * motionFactor();
	const play = (layer, frames, side, timing) => {
		const pseudoElement = `::view-transition-group(${layer})`;
		return playPose(document.documentElement, frames, side, {
			duration,
			...timing,
			fill: "both",
			pseudoElement
		});
	};
	const atHalfTime = look.panel && {
		delay: duration / 2,
		duration: 0
	};
	const animations = [play("xyz-old", look.exit, "exit", atHalfTime), play("xyz-new", look.entry, "entry", atHalfTime)];
	if (look.panel) animations.push(play("xyz-panel", look.panel, "exit", { easing: "linear" }));
	for (const effect of document.getAnimations().map(({ effect }) => effect)) if (effect.pseudoElement?.includes("xyz-morph")) effect.updateTiming({
		duration,
		easing: EASING
	});
	return animations.map((animation) => () => animation.cancel());
}
/** Prepares this document's side of a view transition, and cleans up after it. */
function direct(transition, trip, side) {
	const undos = [];
	const cleanUp = () => undoAll(undos);
	transition.ready.catch(() => {});
	transition.finished.then(cleanUp, cleanUp);
	if (!trip || !motionFactor()) {
		transition.skipTransition();
		return;
	}
	const look = trip.preset && lookOf(trip, trip.reversed);
	undos.push(...nameLayers(trip, side, look));
	if (side === "exit") return;
	undos.push(...setRootPhrase(look ? "duration-0" : `${phraseFor(trip, "exit")} ${phraseFor(trip, "entry")}`));
	if (look?.panel) undos.push(addPanel());
	if (look) transition.ready.then(() => undos.push(...playLook(look)), cleanUp);
}
export { direct };
