// The first and the last live row, which `:first-child` and `:last-child` miss while a ghost lies beyond them.
import { noteScrollsIn, undoAll, type Undo } from '../../dom/index.js';
import { noteLook } from './look.js';

const heldLooks = new WeakMap<Element, Undo[]>();

export const releaseEdges = (container: Element): void => undoAll(heldLooks.get(container) ?? []);

/** Runs `read` with some children taken out. They then go on as they were, which the browser would not see to. */
function without<Result>(container: Element, rows: Element[], read: () => Result): Result {
  const animationsInRows = (): Animation[] =>
    container
      .getAnimations({ subtree: true })
      .filter(
        (each) => 'animationName' in each && rows.some((row) => row.contains((each.effect as KeyframeEffect).target)),
      );
  const times = animationsInRows().map(({ currentTime }) => currentTime);
  const scrollBack = noteScrollsIn(rows);
  const places = rows.map((row) => ({ row, next: row.nextSibling }));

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
export function holdEdges(container: Element, ghosts: Set<Element>): void {
  releaseEdges(container);
  const children = [...container.children];
  const live = children.filter((child) => !ghosts.has(child));
  const first = children.indexOf(live.at(0)!);
  // A ghost in front of the last row counts too, as it changes whether that is odd or even.
  const lastButOne = children.indexOf(live.at(-2)!);
  const disturbing = children.filter((child, index) => ghosts.has(child) && (index < first || index > lastButOne));
  if (live.length === 0 || disturbing.length === 0) return;

  const edges = [...new Set([live.at(0)!, live.at(-1)!])];
  const hold = without(container, disturbing, () => noteLook(edges));
  heldLooks.set(container, hold());
}
