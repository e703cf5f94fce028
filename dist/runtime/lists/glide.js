import { styleOf } from "../dom/style.js";
import { timingOf } from "../play/animations.js";
import { measure, rebase } from "./layout.js";
// src/runtime/lists/glide.ts
var glides = /* @__PURE__ */ new WeakMap();
/** Ends an element's glide, and returns how far from its place it was shown. */
function stopGlide(element) {
	const glide = glides.get(element);
	if (!glide) return {
		x: 0,
		y: 0
	};
	const remaining = 1 - (timingOf(glide.animation).progress ?? 1);
	glide.animation.cancel();
	return {
		x: glide.from.x * remaining,
		y: glide.from.y * remaining
	};
}
/** The duration and easing of the phrase that an element is in. */
function timingFor(element) {
	const style = styleOf(element);
	const read = (...names) => names.map((name) => style.getPropertyValue(name)).find(Boolean);
	const time = read("--xyz-duration", "--xyz-ease-duration", "--xyz-duration-default") ?? "";
	return {
		duration: parseFloat(time) * (time.includes("ms") ? 1 : 1e3) * Number(read("--xyz-motion", "--_xyz-motion") ?? 1) || 0,
		easing: read("--xyz-ease", "--xyz-ease-default"),
		composite: style.translate === "none" ? "replace" : "add"
	};
}
/**
* Moves children from where they were shown to their new places. `translate` leaves `transform` to the phrase.
* It restates `before` from the container's new corner.
*/
function glide(container, before, after) {
	rebase(before, after);
	const top = container.getBoundingClientRect().top - container.scrollTop;
	const isNear = ({ y, height }) => top + y + height > -innerHeight && top + y < 2 * innerHeight;
	const moves = [...after.children].flatMap(([child, box]) => {
		const old = before.children.get(child);
		if (!old?.width || !box.width || old.x === box.x && old.y === box.y) return [];
		const shown = stopGlide(child);
		const from = {
			x: old.x + shown.x - box.x,
			y: old.y + shown.y - box.y
		};
		return isNear(box) || isNear(old) ? {
			child,
			from
		} : [];
	});
	const timings = moves.map(({ child }) => timingFor(child));
	moves.forEach(({ child, from }, index) => {
		const animation = child.animate({ translate: [`${from.x}px ${from.y}px`, "0 0"] }, timings[index]);
		glides.set(child, {
			animation,
			from
		});
	});
}
/** Notes where sibling nodes are. Call the result after the DOM has changed, and they glide from there. */
function prepareGlide(nodes) {
	const container = nodes.find((node) => node.isConnected)?.parentElement;
	const before = container && measure(container, nodes);
	return () => {
		if (before) glide(container, before, measure(container, nodes));
	};
}
export { glide, prepareGlide, stopGlide };
