let react = require("react");
// src/react/items.ts
function wantedItems(children, known) {
	const wanted = /* @__PURE__ */ new Map();
	for (const child of react.Children.toArray(children)) {
		let key = (0, react.isValidElement)(child) ? child.key : "";
		for (let copy = wanted.size; wanted.has(key); copy++) key += `+${copy}`;
		wanted.set(key, {
			key,
			child,
			isPresent: true,
			slot: known.get(key)?.slot ?? { nodes: [] }
		});
	}
	return wanted;
}
function mergeItems(previous, children, mode) {
	const known = new Map(previous.map((item) => [item.key, item]));
	const wanted = wantedItems(children, known);
	const leavingBefore = /* @__PURE__ */ new Map();
	const leaving = [];
	for (const item of previous) if (wanted.has(item.key)) leavingBefore.set(item.key, leaving.splice(0));
	else leaving.push({
		...item,
		isPresent: false
	});
	const items = [...wanted.values()].flatMap((item) => [...leavingBefore.get(item.key) ?? [], item]);
	const tail = items.findLastIndex(({ key }) => known.has(key)) + 1;
	const merged = [
		...items.slice(0, tail),
		...leaving,
		...items.slice(tail)
	];
	return mode === "out-in" && merged.some(({ isPresent }) => !isPresent) ? merged.filter(({ key }) => known.has(key)) : merged;
}
exports.mergeItems = mergeItems;
