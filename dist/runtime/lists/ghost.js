import { overrideAttribute } from "../dom/attributes.js";
import { overrideStyle } from "../dom/style.js";
import { stopGlide } from "./glide.js";
import { boxOf } from "./layout.js";
// src/runtime/lists/ghost.ts
/** Makes a container the frame of its ghosts. WebKit does not position a `tbody`, but does transform one. */
var position = (container) => overrideStyle(container, container.matches("tbody") ? "translate:0" : "position:relative");
/** Without these, a field is not submitted or validated and unchecks no other, and nothing is revealed again. */
var MUTED = [
	"name",
	"required",
	"data-xyz-reveal"
];
function mute(element) {
	return [...MUTED.flatMap((name) => [element, ...element.querySelectorAll(`[${name}]`)].map((part) => overrideAttribute(part, name, null))), overrideAttribute(element, "inert", "")];
}
var sized = (width, height) => `box-sizing:border-box;width:${width}px;height:${height}px;`;
/** Out of the flow a table row loses its columns, so they are measured first. */
function measureColumns(row) {
	const cells = [...row.cells ?? []].map(boxOf);
	return {
		widths: cells.map(({ width }) => width),
		spacing: cells[0] ? cells[0].x - boxOf(row).x : 0
	};
}
/** Puts removed children back where they were last seen, inert and out of the flow. */
function createGhosts(container, removed, boxes) {
	const ghosts = removed.map((element) => ({
		element,
		undos: mute(element)
	}));
	for (const element of removed) container.append(element);
	const columns = removed.map(measureColumns);
	ghosts.forEach(({ element, undos }, index) => {
		const { x, y, width, height } = boxes.get(element);
		const { widths, spacing } = columns[index];
		const shown = stopGlide(element);
		const place = `position:absolute;grid-area:auto;margin:0;inset:${y + shown.y}px auto auto ${x + shown.x}px;`;
		const asRow = widths.length > 0 ? `display:flex;justify-content:space-between;padding:0 ${spacing}px` : "";
		undos.push(...widths.map((cell, at) => overrideStyle(element.children[at], `${sized(cell, height)}align-content:center`)), overrideStyle(element, place + sized(width, height) + asRow));
	});
	return ghosts;
}
export { createGhosts, position };
