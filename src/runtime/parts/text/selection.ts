// Keeping the reader's selection, or the caret, while text is cut into pieces and joined again.

interface Point {
  node: Node;
  offset: number;
}

/** For each text node that is split, the element that holds its pieces. */
export type Drawn = Map<Text, Element>;

function textNodesOf(pieces: Element): Text[] {
  const walker = document.createTreeWalker(pieces, NodeFilter.SHOW_TEXT);
  const nodes: Text[] = [];
  while (walker.nextNode()) nodes.push(walker.currentNode as Text);
  return nodes;
}

/** From a place among the pieces to the same place in the whole text. */
export function toWhole(point: Point, drawn: Drawn): Point {
  for (const [node, pieces] of drawn) {
    if (!pieces.contains(point.node)) continue;
    const before = new Range();
    before.setStart(pieces, 0);
    before.setEnd(point.node, point.offset);
    return { node, offset: before.toString().length };
  }
  return point;
}

/** The reverse of `toWhole`. */
export function toPieces(point: Point, drawn: Drawn): Point {
  const pieces = drawn.get(point.node as Text);
  let { offset } = point;
  for (const node of pieces ? textNodesOf(pieces) : []) {
    if (offset <= node.length) return { node, offset };
    offset -= node.length;
  }
  return point;
}

/** Notes a selection that has an end in the element. The result sets it again. Each `move` maps the ends. */
export function noteSelection(element: Element, move = (point: Point) => point): (moveAgain?: typeof move) => void {
  const selection = getSelection();
  const { anchorNode, anchorOffset = 0, focusNode, focusOffset = 0 } = selection ?? {};
  if (!anchorNode || !focusNode || !(element.contains(anchorNode) || element.contains(focusNode))) return () => {};
  const ends = [move({ node: anchorNode, offset: anchorOffset }), move({ node: focusNode, offset: focusOffset })];
  // An end that lies between two children follows the changes by itself.
  const isText = ({ node }: Point): boolean => node.nodeType === Node.TEXT_NODE && node.isConnected;

  return (moveAgain = (point) => point) => {
    const live = [
      { node: selection!.anchorNode!, offset: selection!.anchorOffset },
      { node: selection!.focusNode!, offset: selection!.focusOffset },
    ];
    const [anchor, focus] = ends
      .map(moveAgain)
      .map((end, index) =>
        isText(end) ? { ...end, offset: Math.min(end.offset, (end.node as Text).length) } : live[index]!,
      );
    if (anchor!.node && focus!.node) {
      selection!.setBaseAndExtent(anchor!.node, anchor!.offset, focus!.node, focus!.offset);
    }
  };
}
