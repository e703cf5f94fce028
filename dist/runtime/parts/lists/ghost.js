import { escapingFrom, isInFlow } from "../../dom/margins.js";
import { isTable } from "../../dom/boxes.js";
import { lengthIn, overrideStyle, styleOf } from "../../dom/style.js";
import { shared } from "../../dom/shared.js";
import { undoAll } from "../../dom/undo.js";
import { lifeOf, stateOf } from "../../core/state.js";
import { releaseEdges } from "./edges.js";
import { frameOf } from "./layout.js";
// src/runtime/parts/lists/ghost.ts
var ghosts = /* @__PURE__ */ new WeakSet();
var isGhost = (element) => ghosts.has(element);
/** Makes a container the frame of its ghosts. WebKit does not position a `tbody`, but does transform one. */
var host = /* @__PURE__ */ shared((container) => {
	const positioning = container.matches("tbody") ? "translate:0" : "position:relative";
	const unposition = styleOf(container).position === "static" ? overrideStyle(container, positioning) : void 0;
	return () => {
		releaseEdges(container);
		unposition?.();
	};
});
/** Keeps the ghosts in an element from holding the scroll range of the page open. */
var clip = /* @__PURE__ */ shared((element) => {
	const isFree = styleOf(element).overflowY === "visible" && element !== document.body;
	return overrideStyle(element, isFree ? "overflow-y:clip" : "");
});
var heldAt = ({ x, y, width, height }) => `position:absolute;inset:${y}px auto auto ${x}px;grid-area:auto;margin:0;box-sizing:border-box;width:${width}px;height:${height}px;min-width:0;max-width:none;max-height:none;`;
function cellHold(cell, { x, y, width, height }, row) {
	const { borderCollapse, verticalAlign } = styleOf(cell);
	const outside = (side) => borderCollapse === "collapse" ? lengthIn(cell, `border-${side}-width`) / 2 : 0;
	return `${heldAt({
		x: x - row.x - outside("left"),
		y: y - row.y - outside("top"),
		width: width + outside("left") + outside("right"),
		height: height + outside("top") + outside("bottom")
	})}align-content:${verticalAlign.replace("middle", "center").replace("bottom", "end")}`;
}
/** The styles that hold a row and its parts, as read while the row is in the flow. */
function holdsFor(row, boxes) {
	const box = boxes.get(row);
	const holds = /* @__PURE__ */ new Map([[row, `${heldAt({
		...box,
		x: 0,
		y: 0
	})}counter-increment:list-item 0`]]);
	for (const part of escapingFrom(row, "top")) holds.set(part, "margin-top:0");
	for (const cell of row.cells ?? []) if (boxes.has(cell)) holds.set(cell, cellHold(cell, boxes.get(cell), box));
	return holds;
}
/** The rows that a class has just taken out of the flow for their exit. */
var unheldGhostsIn = (container) => [...container.children].filter((row) => stateOf(row) === "leaving" && !isGhost(row) && !isInFlow(row));
/** Makes ghosts of leaving rows, until their exit ends. `boxes` say how they were. */
function makeGhosts(container, leaving, boxes) {
	const rows = leaving.filter((row) => "offsetWidth" in row && boxes.has(row));
	const inFlow = rows.map((row) => overrideStyle(row, "position:static!important"));
	const holds = rows.map((row) => [...holdsFor(row, boxes)]);
	const hosts = rows.map(() => host(container));
	undoAll(inFlow);
	rows.forEach((row, index) => {
		ghosts.add(row);
		const held = holds[index].map(([part, css]) => overrideStyle(part, css));
		lifeOf(row).playing.undos.unshift(() => ghosts.delete(row), hosts[index], ...held, () => putInCorner(row));
	});
}
var ghostsIn = (container) => [...container.children].filter(isGhost);
/** There a ghost adds nothing to what can be scrolled. */
function putInCorner(ghost) {
	Object.assign(ghost.style, {
		left: 0,
		top: 0
	});
}
/** Moves the ghosts from the corner, as measured in `corners`, to where they were. */
function placeGhosts(container, before, corners, isClipped) {
	const frame = frameOf(container);
	const bounds = isTable(frame) ? frame.parentElement : frame;
	for (const ghost of ghostsIn(container)) {
		const box = before.get(ghost);
		const corner = corners.get(ghost);
		if (box && corner) Object.assign(ghost.style, {
			left: `${box.x - corner.x}px`,
			top: `${box.y - corner.y}px`
		});
		if (isClipped) lifeOf(ghost).playing.undos.unshift(clip(bounds));
	}
}
export { ghostsIn, isGhost, makeGhosts, placeGhosts, putInCorner, unheldGhostsIn };
