const require_margins = require("../../dom/margins.js");
const require_boxes = require("../../dom/boxes.js");
const require_style = require("../../dom/style.js");
const require_shared = require("../../dom/shared.js");
const require_undo = require("../../dom/undo.js");
const require_state = require("../../core/state.js");
const require_edges = require("./edges.js");
const require_layout = require("./layout.js");
// src/runtime/parts/lists/ghost.ts
var ghosts = /* @__PURE__ */ new WeakSet();
var isGhost = (element) => ghosts.has(element);
/** Makes a container the frame of its ghosts. WebKit does not position a `tbody`, but does transform one. */
var host = /* @__PURE__ */ require_shared.shared((container) => {
	const positioning = container.matches("tbody") ? "translate:0" : "position:relative";
	const unposition = require_style.styleOf(container).position === "static" ? require_style.overrideStyle(container, positioning) : void 0;
	return () => {
		require_edges.releaseEdges(container);
		unposition?.();
	};
});
/** Keeps the ghosts in an element from holding the scroll range of the page open. */
var clip = /* @__PURE__ */ require_shared.shared((element) => {
	const isFree = require_style.styleOf(element).overflowY === "visible" && element !== document.body;
	return require_style.overrideStyle(element, isFree ? "overflow-y:clip" : "");
});
var heldAt = ({ x, y, width, height }) => `position:absolute;inset:${y}px auto auto ${x}px;grid-area:auto;margin:0;box-sizing:border-box;width:${width}px;height:${height}px;min-width:0;max-width:none;max-height:none;`;
function cellHold(cell, { x, y, width, height }, row) {
	const { borderCollapse, verticalAlign } = require_style.styleOf(cell);
	const outside = (side) => borderCollapse === "collapse" ? require_style.lengthIn(cell, `border-${side}-width`) / 2 : 0;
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
	for (const part of require_margins.escapingFrom(row, "top")) holds.set(part, "margin-top:0");
	for (const cell of row.cells ?? []) if (boxes.has(cell)) holds.set(cell, cellHold(cell, boxes.get(cell), box));
	return holds;
}
/** The rows that a class has just taken out of the flow for their exit. */
var unheldGhostsIn = (container) => [...container.children].filter((row) => require_state.stateOf(row) === "leaving" && !isGhost(row) && !require_margins.isInFlow(row));
/** Makes ghosts of leaving rows, until their exit ends. `boxes` say how they were. */
function makeGhosts(container, leaving, boxes) {
	const rows = leaving.filter((row) => "offsetWidth" in row && boxes.has(row));
	const inFlow = rows.map((row) => require_style.overrideStyle(row, "position:static!important"));
	const holds = rows.map((row) => [...holdsFor(row, boxes)]);
	const hosts = rows.map(() => host(container));
	require_undo.undoAll(inFlow);
	rows.forEach((row, index) => {
		ghosts.add(row);
		const held = holds[index].map(([part, css]) => require_style.overrideStyle(part, css));
		require_state.lifeOf(row).playing.undos.unshift(() => ghosts.delete(row), hosts[index], ...held, () => putInCorner(row));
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
	const frame = require_layout.frameOf(container);
	const bounds = require_boxes.isTable(frame) ? frame.parentElement : frame;
	for (const ghost of ghostsIn(container)) {
		const box = before.get(ghost);
		const corner = corners.get(ghost);
		if (box && corner) Object.assign(ghost.style, {
			left: `${box.x - corner.x}px`,
			top: `${box.y - corner.y}px`
		});
		if (isClipped) require_state.lifeOf(ghost).playing.undos.unshift(clip(bounds));
	}
}
exports.ghostsIn = ghostsIn;
exports.isGhost = isGhost;
exports.makeGhosts = makeGhosts;
exports.placeGhosts = placeGhosts;
exports.putInCorner = putInCorner;
exports.unheldGhostsIn = unheldGhostsIn;
