// src/runtime/lists/layout.ts
function boxOf(element) {
	const { offsetLeft: x, offsetTop: y, offsetWidth: width, offsetHeight: height } = element;
	return {
		x,
		y,
		width,
		height
	};
}
function measure(container, children) {
	const outer = boxOf(container);
	const inContainer = (child) => {
		const box = boxOf(child);
		if (child.offsetParent === container) return box;
		return {
			...box,
			x: box.x - outer.x - container.clientLeft,
			y: box.y - outer.y - container.clientTop
		};
	};
	return {
		container: outer,
		children: new Map(children.map((child) => [child, inContainer(child)]))
	};
}
var SIZE_ALONG = {
	x: "width",
	y: "height"
};
/**
* Restates an old layout from the container's new corner. A container that is centred, or anchored at its far end,
* moves by half or all of its growth; any other move had another cause, and is no reason to glide.
*/
function rebase(before, after) {
	for (const axis of ["x", "y"]) {
		const moved = before.container[axis] - after.container[axis];
		const grown = after.container[SIZE_ALONG[axis]] - before.container[SIZE_ALONG[axis]];
		if (grown !== 0 && (Math.abs(moved - grown) < 2 || Math.abs(moved - grown / 2) < 2)) for (const box of before.children.values()) box[axis] += moved;
	}
}
export { boxOf, measure, rebase };
