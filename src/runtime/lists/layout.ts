// Where a list's children are. Offsets ignore scrolling and transforms, so neither is taken for a move.

export interface Point {
  x: number;
  y: number;
}

export interface Box extends Point {
  width: number;
  height: number;
}

export function boxOf(element: Element): Box {
  const { offsetLeft: x, offsetTop: y, offsetWidth: width, offsetHeight: height } = element as HTMLElement;
  return { x, y, width, height };
}

export interface Layout {
  container: Box;
  /** From the container's padding edge. */
  children: Map<Element, Box>;
}

export function measure(container: Element, children: Element[]): Layout {
  const outer = boxOf(container);
  const inContainer = (child: Element): Box => {
    const box = boxOf(child);
    if ((child as HTMLElement).offsetParent === container) return box;
    return { ...box, x: box.x - outer.x - container.clientLeft, y: box.y - outer.y - container.clientTop };
  };
  return { container: outer, children: new Map(children.map((child) => [child, inContainer(child)])) };
}

const SIZE_ALONG = { x: 'width', y: 'height' } as const;

/**
 * Restates an old layout from the container's new corner. A container that is centred, or anchored at its far end,
 * moves by half or all of its growth; any other move had another cause, and is no reason to glide.
 */
export function rebase(before: Layout, after: Layout): void {
  for (const axis of ['x', 'y'] as const) {
    const moved = before.container[axis] - after.container[axis];
    const grown = after.container[SIZE_ALONG[axis]] - before.container[SIZE_ALONG[axis]];
    if (grown !== 0 && (Math.abs(moved - grown) < 2 || Math.abs(moved - grown / 2) < 2)) {
      for (const box of before.children.values()) box[axis] += moved;
    }
  }
}
