const require_attributes = require("../../runtime/dom/attributes.js");
const require_style = require("../../runtime/dom/style.js");
const require_undo = require("../../runtime/dom/undo.js");
const require_morph = require("../morph.js");
const require_motion = require("../motion.js");
const require_pinned = require("../pinned.js");
const require_pose = require("../pose.js");
const require_presets = require("../presets.js");
const require_effect = require("./effect.js");
// src/pages/site/snapshots.ts
var nameLayer = (element, name) => require_style.setStyle(element, "view-transition-name", name);
/** A layer is drawn in front of the page, which would be wrong for a backdrop that lies behind the page's content. */
var isBackdrop = ({ offsetWidth, offsetHeight }) => offsetWidth * offsetHeight > innerWidth * innerHeight / 2;
/** Fixed and sticky elements get layers of their own, to stay in place and in front. Those of the region fade with it. */
function namePinned(region, side) {
	const counts = {
		layer: 0,
		exit: 0,
		entry: 0
	};
	return require_pinned.findPinned(document.body, region).flatMap((element) => {
		const kind = region.contains(element) ? side : "layer";
		return require_style.styleOf(element).viewTransitionName !== "none" || kind === side && isBackdrop(element) ? [] : nameLayer(element, `xyz-${kind}-${counts[kind]++}`);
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
	const region = look?.panel ? null : require_effect.findRegion();
	const undos = [];
	if (region && region !== root) undos.push(nameLayer(root, "none"));
	if (document.body && !look?.panel) undos.push(...namePinned(region ?? root, side), ...nameShared());
	undos.push(nameLayer(region ?? root, side === "exit" ? "xyz-old" : "xyz-new"));
	const morphing = trip.preset === "morph" ? require_morph.findMorphing(document, trip, side) : null;
	if (morphing) undos.push(nameLayer(morphing, "xyz-morph"));
	return undos;
}
/** The snapshots inherit their phrase from the root. The body takes over the root's own meanwhile. */
function setRootPhrase(phrase) {
	const { documentElement: root, body } = document;
	const attribute = require_effect.attributeName();
	const undos = [];
	if (body && !body.hasAttribute(attribute)) undos.push(require_attributes.overrideAttribute(body, attribute, root.getAttribute(attribute) ?? ""));
	return [...undos, require_attributes.overrideAttribute(root, attribute, phrase)];
}
function addPanel() {
	const panel = require_pose.createPanel();
	nameLayer(panel, "xyz-panel");
	return () => panel.remove();
}
function playLook(look) {
	const duration = look.duration * require_motion.motionFactor();
	const play = (layer, frames, side, timing) => {
		const pseudoElement = `::view-transition-group(${layer})`;
		return require_pose.playPose(document.documentElement, frames, side, {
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
		easing: require_pose.EASING
	});
	return animations.map((animation) => () => animation.cancel());
}
/** Prepares this document's side of a view transition, and cleans up after it. */
function direct(transition, trip, side) {
	const undos = [];
	const cleanUp = () => require_undo.undoAll(undos);
	transition.ready.catch(() => {});
	transition.finished.then(cleanUp, cleanUp);
	if (!trip || !require_motion.motionFactor()) {
		transition.skipTransition();
		return;
	}
	const look = trip.preset && require_presets.lookOf(trip, trip.reversed);
	undos.push(...nameLayers(trip, side, look));
	if (side === "exit") return;
	undos.push(...setRootPhrase(look ? "duration-0" : `${require_effect.phraseFor(trip, "exit")} ${require_effect.phraseFor(trip, "entry")}`));
	if (look?.panel) undos.push(addPanel());
	if (look) transition.ready.then(() => undos.push(...playLook(look)), cleanUp);
}
exports.direct = direct;
