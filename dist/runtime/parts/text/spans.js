import { styleOf } from "../../dom/style.js";
// src/runtime/parts/text/spans.ts
/** The result gives the spans of an inline element in `paragraph`, one for each fragment of it. */
function spansIn(paragraph) {
	const { writingMode, direction } = styleOf(paragraph);
	const toSpan = ({ x, y, width, height }) => {
		const [along, length, across, thickness] = writingMode === "horizontal-tb" ? [
			x,
			width,
			y,
			height
		] : [
			y,
			height,
			x,
			width
		];
		const start = direction === "rtl" ? -along - length : along;
		return {
			start,
			end: start + length,
			midline: across + thickness / 2,
			thickness
		};
	};
	return (element) => Array.from(element.getClientRects(), toSpan);
}
var isLevelWith = (one, other) => Math.abs(one.midline - other.midline) < 1;
export { isLevelWith, spansIn };
