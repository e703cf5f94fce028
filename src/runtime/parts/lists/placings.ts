// A virtual list places its rows by their inline style, so rewinding a change must take that back too.
import { undoAll, type StyledElement, type Undo } from '../../dom/index.js';

const PLACING = /^(top|right|bottom|left|inset.*|transform|translate|order|grid-.*|width|height)$/;

export const STYLE_CHANGES: MutationObserverInit = {
  subtree: true,
  attributeFilter: ['style'],
  attributeOldValue: true,
};

/** Gives the `elements` the places that they had before the changes of their style. */
export function restorePlacings(records: MutationRecord[], elements: Set<Node>): Undo {
  // Of several changes, the earliest has the oldest value.
  const oldStyles = new Map(records.toReversed().map(({ target, oldValue }) => [target as StyledElement, oldValue]));
  const { style: old } = document.createElement('div');
  const undos: Undo[] = [];
  oldStyles.forEach((text, element) => {
    if (!elements.has(element)) return;
    const { style } = element;
    const present = style.cssText;
    old.cssText = text ?? '';
    const changed = [...style, ...old].filter(
      (name) => PLACING.test(name) && style.getPropertyValue(name) !== old.getPropertyValue(name),
    );
    if (changed.length === 0) return;
    for (const name of changed) style.setProperty(name, old.getPropertyValue(name));
    undos.push(() => {
      style.cssText = present;
    });
  });
  return () => undoAll(undos);
}
