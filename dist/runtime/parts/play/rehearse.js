import { groupBy } from "../../dom/values.js";
import { styleOf } from "../../dom/style.js";
import { animationsOf } from "../../core/animations.js";
import { phraseAttributeOf } from "../../core/phrase.js";
// src/runtime/parts/play/rehearse.ts
var isVariable = (name) => name.startsWith("--");
function copyVariables(from, names, to) {
	for (const name of [...names].filter(isVariable)) to.style.setProperty(name, from.getPropertyValue(name));
}
/** An unseen box, inside one that has the element's variables. */
function standInFor(element, phrase, index, count) {
	const style = styleOf(element);
	const context = document.createElement("div");
	const standIn = context.appendChild(document.createElement("div"));
	context.style.cssText = `position:fixed;visibility:hidden;font-size:${style.fontSize}`;
	copyVariables(style, element.computedStyleMap?.().keys() ?? Array.from(style), context);
	standIn.className = "xyz-in";
	standIn.style.cssText = `--xyz-index:${index};--xyz-index-rev:${count - 1 - index}`;
	copyVariables(element.style, Array.from(element.style), standIn);
	if (phrase !== void 0) standIn.setAttribute(phraseAttributeOf(element) || "xyz", phrase);
	return standIn;
}
/** A browser fills in the two ends with the stand-in's own values. Left out, they will be the element's. */
function withoutFilledEnds(frames, standIn) {
	const unanimated = {
		...styleValuesOf(standIn.parentElement, frames),
		opacity: "1"
	};
	return frames.map((frame) => {
		const isEnd = frame.offset === 0 || frame.offset === 1;
		return Object.fromEntries(Object.entries(frame).filter(([name, value]) => !isEnd || value !== unanimated[name]));
	});
}
/** The properties that keyframes name, as an element has them. */
function styleValuesOf(element, frames) {
	const style = styleOf(element);
	const names = frames.flatMap(Object.keys).filter((name) => name !== "offset");
	return Object.fromEntries(names.map((name) => [name, style[name]]));
}
/** Adding takes an animation off the compositor, so only a transform that the element has is added to. */
function fitTo(element, frames) {
	if (styleOf(element).transform === "none") return frames;
	return frames.flatMap(({ transform, ...others }) => transform ? [others, {
		offset: others.offset,
		easing: others.easing,
		transform,
		composite: "add"
	}] : [others]);
}
/** The phrase's origin, if it has one. A shape in an SVG would otherwise turn around the picture's corner. */
function originOf(element, standIn) {
	const asked = ["--xyz-in-origin", "--xyz-origin"].map((name) => styleOf(standIn).getPropertyValue(name)).find(Boolean);
	const isPlainShape = Boolean(element.ownerSVGElement) && !element.hasAttribute("transform");
	if (!asked && !isPlainShape) return [];
	const frame = {
		transformOrigin: asked ?? "center",
		...isPlainShape && { transformBox: "fill-box" }
	};
	return [frame, frame];
}
/** For each element, the animations of `phrase`, or with none, those of the phrase that it is in. */
function rehearse(elements, phrase) {
	const standIns = elements.map((element, index) => standInFor(element, phrase, index, elements.length));
	elements.forEach((element, index) => {
		const root = element.getRootNode();
		("body" in root ? root.documentElement : root).append(standIns[index].parentElement);
	});
	const animations = groupBy(animationsOf(new Set(standIns)), ({ effect }) => effect.target);
	const scores = elements.map((target, index) => {
		const standIn = standIns[index];
		const own = (animations.get(standIn) ?? []).map(({ effect }) => ({
			target,
			frames: fitTo(target, withoutFilledEnds(effect.getKeyframes(), standIn)),
			timing: effect.getTiming()
		}));
		const origin = originOf(target, standIn);
		return [target, own[0] && origin.length > 0 ? [...own, {
			...own[0],
			frames: origin
		}] : own];
	});
	for (const standIn of standIns) standIn.parentElement.remove();
	return new Map(scores);
}
export { rehearse };
