// src/runtime/parts/text/selection.ts
function textNodesOf(pieces) {
	const walker = document.createTreeWalker(pieces, NodeFilter.SHOW_TEXT);
	const nodes = [];
	while (walker.nextNode()) nodes.push(walker.currentNode);
	return nodes;
}
/** From a place among the pieces to the same place in the whole text. */
function toWhole(point, drawn) {
	for (const [node, pieces] of drawn) {
		if (!pieces.contains(point.node)) continue;
		const before = new Range();
		before.setStart(pieces, 0);
		before.setEnd(point.node, point.offset);
		return {
			node,
			offset: before.toString().length
		};
	}
	return point;
}
/** The reverse of `toWhole`. */
function toPieces(point, drawn) {
	const pieces = drawn.get(point.node);
	let { offset } = point;
	for (const node of pieces ? textNodesOf(pieces) : []) {
		if (offset <= node.length) return {
			node,
			offset
		};
		offset -= node.length;
	}
	return point;
}
/** Notes a selection that has an end in the element. The result sets it again. Each `move` maps the ends. */
function noteSelection(element, move = (point) => point) {
	const selection = getSelection();
	const { anchorNode, anchorOffset = 0, focusNode, focusOffset = 0 } = selection ?? {};
	if (!anchorNode || !focusNode || !(element.contains(anchorNode) || element.contains(focusNode))) return () => {};
	const ends = [move({
		node: anchorNode,
		offset: anchorOffset
	}), move({
		node: focusNode,
		offset: focusOffset
	})];
	const isText = ({ node }) => node.nodeType === Node.TEXT_NODE && node.isConnected;
	return (moveAgain = (point) => point) => {
		const live = [{
			node: selection.anchorNode,
			offset: selection.anchorOffset
		}, {
			node: selection.focusNode,
			offset: selection.focusOffset
		}];
		const [anchor, focus] = ends.map(moveAgain).map((end, index) => isText(end) ? {
			...end,
			offset: Math.min(end.offset, end.node.length)
		} : live[index]);
		if (anchor.node && focus.node) selection.setBaseAndExtent(anchor.node, anchor.offset, focus.node, focus.offset);
	};
}
export { noteSelection, toPieces, toWhole };
