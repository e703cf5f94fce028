import { overrideAttribute, overrideStyle } from "./dom.js";
import { stopGlide } from "./glide.js";
import { boxOf } from "./layout.js";
// src/runtime/ghost.ts
/** Makes a container the frame of its ghosts. WebKit does not position a `tbody`, but does transform one. */
var position = (container) => overrideStyle(container, container.matches("tbody") ? "translate:0" : "position:relative");
/** Without these, a field is not submitted or validated and unchecks no other, and nothing is revealed again. */
var MUTED = [
	"name",
	"required",
	"data-xyz-reveal"
];
/** Puts removed children back where they were last seen, inert and out of the flow. Each comes with its undo list. */
function createGhosts(container, removed) {
	return removed.map(([child, box]) => {
		const undos = MUTED.flatMap((name) => [child, ...child.querySelectorAll(`[${name}]`)].map((part) => overrideAttribute(part, name, null)));
		undos.push(overrideAttribute(child, "inert", ""));
		container.append(child);
		return {
			child,
			box,
			undos
		};
	}).map((ghost) => {
		const cells = [...ghost.child.cells ?? []].map(boxOf);
		const asRow = cells[0] ? `display:flex;justify-content:space-between;padding:0 ${cells[0][0] - boxOf(ghost.child)[0]}px` : "";
		return {
			...ghost,
			cells,
			asRow
		};
	}).map(({ child, box: [x, y, width, height], undos, cells, asRow }) => {
		const [restX, restY] = stopGlide(child);
		const size = (width) => `box-sizing:border-box;width:${width}px;height:${height}px;`;
		undos.push(...cells.map((cell, index) => overrideStyle(child.children[index], `${size(cell[2])}align-content:center`)), overrideStyle(child, `position:absolute;grid-area:auto;margin:0;inset:${y + restY}px auto auto ${x + restX}px;${size(width)}${asRow}`));
		return [child, undos];
	});
}
export { createGhosts, position };
