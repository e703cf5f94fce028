import { canAnimate } from "../../runtime/dom/platform.js";
import { pointOf } from "../links.js";
import { findMorphing, fly } from "../morph.js";
import { createPanel, playPose } from "../pose.js";
import { checkedPreset, lookOf } from "../presets.js";
// src/pages/app/preset-visit.ts
/** `background` is any CSS background, over the panel's colour. */
function playPanel(frames, duration, background) {
	const panel = createPanel();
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
	fly(from, to.getBoundingClientRect(), "exit", duration);
	fly(to, origin, "entry", duration);
}
function presetVisit(given, event, background) {
	if (!canAnimate()) return {};
	const link = event?.target instanceof Element ? event.target.closest("a") ?? event.target : void 0;
	const options = checkedPreset({
		...given,
		point: link && pointOf(event, link)
	});
	const hasPanel = lookOf(options).panel !== void 0;
	const length = (hasPanel ? options.duration / 2 : options.duration) / 1e3;
	let oldPage;
	function onExit({ node, exit, reversed }) {
		const look = lookOf(options, reversed);
		const time = exit.length * 1e3;
		oldPage = node;
		if (look.panel) playPanel(look.panel, time * 2, background);
		else playPose(node, look.exit, "exit", { duration: time });
	}
	function onEntry({ node, entry, reversed }) {
		const time = entry.length * 1e3;
		if (options.preset === "morph" && oldPage) {
			const morph = {
				...options,
				reversed
			};
			playMorph(findMorphing(oldPage, morph, "exit"), findMorphing(node, morph, "entry"), time);
		}
		oldPage = void 0;
		if (!hasPanel) playPose(node, lookOf(options, reversed).entry, "entry", { duration: time });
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
export { presetVisit };
