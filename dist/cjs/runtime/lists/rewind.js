const require_style = require("../dom/style.js");
const require_scrolling = require("./scrolling.js");
// src/runtime/lists/rewind.ts
/**
* Makes `nodes` the children. Only those that the page itself has just `touched` are moved, as moving one drops
* its focus and reloads its iframes.
*/
function arrange(container, nodes, touched) {
	const wanted = new Set(nodes);
	for (const node of [...container.childNodes]) if (!wanted.has(node)) node.remove();
	let next = null;
	for (const node of nodes.toReversed()) {
		if (!(node.parentNode === container && (!touched.has(node) || node.nextSibling === next))) container.insertBefore(node, next);
		next = node;
	}
}
/** The positions that the page may have set for its new rows. With the `gone` ones back, reading clamps none. */
function scrollsWithAllRows(container, gone) {
	for (const node of gone) container.append(node);
	return require_scrolling.scrollsAround(container);
}
/** Calls `read` while the container has its `old` children, and then gives it the present ones again. */
function whileRewound(container, old, touched, read) {
	const present = [...container.childNodes];
	const known = new Set(old);
	const added = [...container.children].filter((row) => !known.has(row));
	const rewound = old.map((node) => node.parentNode && node.parentNode !== container ? node.cloneNode(true) : node);
	const gone = rewound.filter((node) => !node.parentNode);
	const scrolls = added.length > 0 ? scrollsWithAllRows(container, gone) : /* @__PURE__ */ new Map();
	const focused = added.find((row) => row.matches(":focus-within"));
	const stepBack = focused && require_style.overrideStyle(focused, "position:fixed!important");
	const movable = new Set([...touched, ...gone].filter((node) => node !== focused));
	if (focused) rewound.splice(placeOf(focused, rewound, movable), 0, focused);
	arrange(container, rewound, movable);
	const result = read();
	const clamped = [...scrolls].filter(([scroller, { left, top }]) => {
		const now = require_scrolling.scrollOf(scroller);
		return now.left !== left || now.top !== top;
	});
	stepBack?.();
	arrange(container, present, movable);
	require_scrolling.restoreScrolls(new Map(clamped));
	return result;
}
/** Where a node that must not be moved belongs among `nodes`: in front of its next sibling that is not moved either. */
function placeOf(node, nodes, moved) {
	let next = node.nextSibling;
	while (next && moved.has(next)) next = next.nextSibling;
	return next ? nodes.indexOf(next) : nodes.length;
}
exports.whileRewound = whileRewound;
