// An element's place in a stagger, where CSS cannot count it. A user's own `--xyz-index` still wins.
import { overrideAttribute, setStyle, type StyledElement } from '../dom/index.js';
import type { Batch, Parts } from './batch.js';

const parentsOf = (parts: Parts): Set<ParentNode> =>
  new Set([...parts.keys()].flatMap((part) => part.parentNode ?? []));

/** Walking is several times as quick as iterating `children`. */
function childrenOf(parent: ParentNode): StyledElement[] {
  const children: StyledElement[] = [];
  for (let child = parent.firstElementChild; child; child = child.nextElementSibling) {
    children.push(child as StyledElement);
  }
  return children;
}

/** Gives each of the siblings that is among `parts` its position in that list. */
function pinIndexes(siblings: StyledElement[], parts: Parts): void {
  siblings.forEach((sibling, index) => {
    parts
      .get(sibling)
      ?.push(
        overrideAttribute(sibling, 'data-xyz-counted', ''),
        setStyle(sibling, '--_xyz-index', index),
        setStyle(sibling, '--_xyz-index-rev', siblings.length - 1 - index),
      );
  });
}

/** CSS runs out without `sibling-index()`, and in shadow roots, which ignore `@property`. */
export function countSiblings({ parts }: Batch): void {
  const hasSiblingIndex = CSS.supports('order:sibling-index()');
  for (const parent of parentsOf(parts)) {
    if (!hasSiblingIndex || parent.getRootNode() !== document) pinIndexes(childrenOf(parent), parts);
  }
}

/** Makes a transition's stagger count only its own elements, not their other siblings. */
export function staggerTogether({ owned }: Batch): void {
  for (const parent of parentsOf(owned)) {
    const together = childrenOf(parent).filter((child) => owned.has(child));
    pinIndexes(together, owned);
  }
}
