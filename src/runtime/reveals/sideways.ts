// An element that slides in from beyond the edge would let the page scroll sideways while it moves.
import { afterLayout, overrideStyle, shared, styleOf, undoAll, type Undo } from '../dom/index.js';

/** A body with the browser's own margins still counts as being as wide as the page. */
const BODY_MARGINS = 16;

const overflows = ({ scrollWidth, clientWidth }: Element): boolean => scrollWidth > clientWidth;

function stopOverflow(scroller: Element): Undo {
  const { documentElement: root, body } = document;
  if (scroller !== root) return overrideStyle(scroller, 'overflow-x:hidden');
  // A body with an overflow of its own hands it to the page, and would stop doing so.
  const isBodyFree = styleOf(body).overflow === 'visible';
  // On the root alone, this stops the reader's scrolling. A phone would still widen its viewport.
  const clipped = isBodyFree ? [root] : [body];
  if (isBodyFree && body.offsetWidth >= root.clientWidth - BODY_MARGINS) clipped.push(body);
  const undos = clipped.map((element) => overrideStyle(element, 'overflow-x:clip'));
  return () => undoAll(undos);
}

/** The scrollers that are clipped now, and so do not show whether they would overflow. */
const clipping = new WeakSet<Element>();

const clip = /* @__PURE__ */ shared((scroller: Element) => {
  const undo = stopOverflow(scroller);
  clipping.add(scroller);
  return () => {
    clipping.delete(scroller);
    undo();
  };
});

function scrollerOf({ parentElement: parent }: Element): Element {
  if (!parent || parent === document.body) return document.documentElement;
  return clipping.has(parent) || /auto|scroll/.test(styleOf(parent).overflowX) ? parent : scrollerOf(parent);
}

/** Calls `play`, which reports when it has started the motion. If that makes a scroller around the elements overflow, it is clipped until the result settles. */
export async function withoutSidewaysScroll(
  elements: Element[],
  play: (clipIfNeeded: () => void) => unknown,
): Promise<void> {
  const fitting = [...new Set(elements.map(scrollerOf))].filter((each) => clipping.has(each) || !overflows(each));
  const undos: Undo[] = [];
  let isOver = false;
  const clipIfNeeded = (): void =>
    afterLayout(() => {
      const needy = isOver ? [] : fitting.filter((each) => clipping.has(each) || overflows(each));
      return () => undos.push(...needy.map((scroller) => clip(scroller)));
    });
  await play(clipIfNeeded);
  isOver = true;
  undoAll(undos);
}
