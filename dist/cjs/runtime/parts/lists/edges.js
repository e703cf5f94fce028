const require_scrolling = require("../../dom/scrolling.js");
const require_undo = require("../../dom/undo.js");
const require_look = require("./look.js");
// src/runtime/parts/lists/edges.ts
var heldLooks = /* @__PURE__ */ new WeakMap();
var releaseEdges = (container) => require_undo.undoAll(heldLooks.get(container) ?? []);
/** Runs `read` with some children taken out. They then go on as they were, which the browser would not see to. */
function without(container, rows, read) {
	const animationsInRows = () => container.getAnimations({ subtree: true }).filter((each) => "animationName" in each && rows.some((row) => row.contains(each.effect.target)));
	const times = animationsInRows().map(({ currentTime }) => currentTime);
	const scrollBack = require_scrolling.noteScrollsIn(rows);
	const places = rows.map((row) => ({
		row,
		next: row.nextSibling
	}));
	for (const row of rows) row.remove();
	const result = read();
	for (const { row, next } of places.reverse()) container.insertBefore(row, next);
	scrollBack();
	animationsInRows().forEach((animation, index) => {
		animation.currentTime = times[index] ?? 0;
	});
	return result;
}
/** Makes them look as they will once the ghosts have gone. */
function holdEdges(container, ghosts) {
	releaseEdges(container);
	const children = [...container.children];
	const live = children.filter((child) => !ghosts.has(child));
	const first = children.indexOf(live.at(0));
	const lastButOne = children.indexOf(live.at(-2));
	const disturbing = children.filter((child, index) => ghosts.has(child) && (index < first || index > lastButOne));
	if (live.length === 0 || disturbing.length === 0) return;
	const edges = [.../* @__PURE__ */ new Set([live.at(0), live.at(-1)])];
	const hold = without(container, disturbing, () => require_look.noteLook(edges));
	heldLooks.set(container, hold());
}
exports.holdEdges = holdEdges;
exports.releaseEdges = releaseEdges;
