import { fixedAt } from "../../core/room.js";
import { boxOf, differsInSize, distortionOf, sumOf } from "../../dom/boxes.js";
import { lengthIn, styleOf } from "../../dom/style.js";
import { marginBeside } from "../../dom/margins.js";
// src/runtime/parts/shared/glide.ts
/** Scaling costs no layout, but would distort content, borders and round corners. */
var canBeScaled = (element, radii) => element.matches(":empty:not(img,video,canvas,svg,input,iframe)") && styleOf(element).backgroundImage === "none" && !lengthIn(element, "border-top-width") && radii.every((radius) => radius === 0);
/** It takes the real size, so that nothing in it is stretched. Its margins keep the room that it takes the same. */
function resizingOf(element, from, to) {
	const own = lengthIn(element, "margin-bottom");
	const rival = marginBeside(element, "bottom");
	const below = from.height > to.height && own <= rival ? 0 : Math.max(own, rival);
	const edgesOf = (...sides) => sumOf(element, ...sides.flatMap((side) => [`padding-${side}`, `border-${side}-width`]));
	const isTooSmall = ({ width, height }) => width < edgesOf("left", "right") || height < edgesOf("top", "bottom");
	return [from, to].map((box) => ({
		...isTooSmall(box) && {
			padding: 0,
			borderWidth: 0
		},
		...fixedAt(box),
		marginLeft: styleOf(element).marginLeft,
		marginRight: `${lengthIn(element, "margin-right") + to.width - box.width}px`,
		marginBottom: `${below + to.height - box.height}px`,
		objectFit: styleOf(element).objectFit.replace("fill", "cover")
	}));
}
/** A card passes over the others. An empty element, such as the highlight of a tab, may have to stay behind its label. */
function raise(element) {
	const { position, zIndex } = styleOf(element);
	if (zIndex !== "auto" || element.matches(":empty:not(img)")) return;
	return element.animate({
		position: position.replace("static", "relative"),
		zIndex: 1
	}, { fill: "forwards" });
}
/** The first of the results moves it. An ancestor may be scaled, as a dialog is while it opens. */
function glide(element, start, end, pace) {
	const toOwnPixels = distortionOf(element.parentElement).inverse();
	const [scaleX, scaleY] = [Math.hypot(toOwnPixels.a, toOwnPixels.b), Math.hypot(toOwnPixels.c, toOwnPixels.d)];
	const to = boxOf(element, toOwnPixels);
	const from = {
		...to,
		width: start.box.width * scaleX,
		height: start.box.height * scaleY
	};
	const composite = styleOf(element).translate === "none" ? "replace" : "add";
	const raised = raise(element);
	let resize;
	if (differsInSize(from, to)) {
		const frames = canBeScaled(element, [...start.radii, ...end.radii]) ? [{ scale: `${from.width / to.width || 1} ${from.height / to.height || 1}` }, { scale: 1 }] : resizingOf(element, from, to);
		resize = element.animate(frames, pace);
	}
	const borderRadius = [start.radii.map((radius) => radius * scaleX), end.radii].map((radii) => `${radii.join("px ")}px`);
	const round = borderRadius[0] === borderRadius[1] ? void 0 : element.animate({ borderRadius }, pace);
	function offsetTo({ box }, direction) {
		resize?.effect.updateTiming({ direction });
		const { x, y, width, height } = element.getBoundingClientRect();
		return toOwnPixels.transformPoint({
			x: box.x + (box.width - width) / 2 - x,
			y: box.y + (box.height - height) / 2 - y
		});
	}
	const [last, first] = [offsetTo(end, "reverse"), offsetTo(start, "normal")];
	const framesFrom = (x, y) => ({ translate: [`${x}px ${y}px`, `${last.x}px ${last.y}px`] });
	const move = element.animate(framesFrom(first.x, first.y), {
		...pace,
		composite
	});
	const error = offsetTo(start, "normal");
	move.effect.setKeyframes(framesFrom(first.x + error.x, first.y + error.y));
	return [
		move,
		resize,
		round,
		raised
	].filter((each) => each !== void 0);
}
export { glide };
