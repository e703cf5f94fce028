// An element's place in a stagger, where CSS cannot count it. A user's own `--xyz-index` still wins.
import { canAnimate, overrideAttribute, setStyle, type StyledElement } from '../dom/index.js';
import type { Batch, Movers } from './batch.js';

const parentsOf = (movers: Movers): Set<ParentNode> =>
  new Set([...movers.keys()].flatMap((mover) => mover.parentNode ?? []));

/** Gives each of the siblings that is among `movers` its position in that list. */
function pinIndexes(siblings: StyledElement[], movers: Movers): void {
  siblings.forEach((sibling, index) => {
    movers
      .get(sibling)
      ?.push(
        overrideAttribute(sibling, 'data-xyz-counted', ''),
        setStyle(sibling, '--_xyz-index', index),
        setStyle(sibling, '--_xyz-index-rev', siblings.length - 1 - index),
      );
  });
}

/** CSS runs out without `sibling-index()`, and in shadow roots, which ignore `@property`. */
export function countSiblings({ movers }: Batch): void {
  const hasSiblingIndex = canAnimate() && CSS.supports('order:sibling-index()');
  for (const parent of parentsOf(movers)) {
    if (!hasSiblingIndex || parent.getRootNode() !== document) {
      pinIndexes([...parent.children] as StyledElement[], movers);
    }
  }
}

/** Makes a transition's stagger count only its own elements, not their other siblings. */
export function staggerTogether({ owned }: Batch): void {
  for (const parent of parentsOf(owned)) {
    const together: StyledElement[] = [];
    // Walking is several times as quick as iterating `children`.
    for (let child = parent.firstElementChild; child; child = child.nextElementSibling) {
      if (owned.has(child as StyledElement)) together.push(child as StyledElement);
    }
    pinIndexes(together, owned);
  }
}
