const require_platform = require("../../runtime/dom/platform.js");
const require_links = require("../links.js");
const require_morph = require("../morph.js");
const require_pose = require("../pose.js");
const require_presets = require("../presets.js");
// src/pages/app/preset-visit.ts
/** `background` is any CSS background, over the panel's colour. */
function playPanel(frames, duration, background) {
	const panel = require_pose.createPanel();
	if (background) {
		const fill = panel.appendChild(document.createElement("div"));
		Object.assign(fill.style, {
			height: "100%",
			background
		});
	}
	panel.animate(frames, {
		duration,
		fill: "both"
	}).onfinish = () => panel.remove();
}
function playMorph(from, to, duration) {
	if (!from || !to) return;
	const origin = from.getBoundingClientRect();
	require_morph.fly(from, to.getBoundingClientRect(), "exit", duration);
	require_morph.fly(to, origin, "entry", duration);
}
function presetVisit(given, event, background) {
	if (!require_platform.canAnimate()) return {};
	const link = event?.target instanceof Element ? event.target.closest("a") ?? event.target : void 0;
	const options = require_presets.checkedPreset({
		...given,
		point: link && require_links.pointOf(event, link)
	});
	const hasPanel = require_presets.lookOf(options).panel !== void 0;
	const length = (hasPanel ? options.duration / 2 : options.duration) / 1e3;
	let oldPage;
	function onExit({ node, exit, reversed }) {
		const look = require_presets.lookOf(options, reversed);
		const time = exit.length * 1e3;
		oldPage = node;
		if (look.panel) playPanel(look.panel, time * 2, background);
		else require_pose.playPose(node, look.exit, "exit", { duration: time });
	}
	function onEntry({ node, entry, reversed }) {
		const time = entry.length * 1e3;
		if (options.preset === "morph" && oldPage) {
			const morph = {
				...options,
				reversed
			};
			playMorph(require_morph.findMorphing(oldPage, morph, "exit"), require_morph.findMorphing(node, morph, "entry"), time);
		}
		oldPage = void 0;
		if (!hasPanel) require_pose.playPose(node, require_presets.lookOf(options, reversed).entry, "entry", { duration: time });
	}
	return {
		exit: {
			length,
			trigger: onExit
		},
		entry: {
			length,
			trigger: onEntry
		},
		mode: hasPanel ? "successive" : "immediate"
	};
}
exports.presetVisit = presetVisit;
