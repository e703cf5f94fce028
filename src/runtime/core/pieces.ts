// The attributes by which the stylesheet knows split text, and whether its pieces are boxes that can move.
import { overrideAttribute, undoAll, type StyledElement, type Undo } from '../dom/index.js';

/** Marks the element whose text is split, and says by what. */
export const PIECES = 'data-xyz-pieces';

/** Marks one whose text is too long to split, or that has none. */
export const WHOLE = 'data-xyz-whole';

/** Keeps the pieces inline although a class would move them. */
export const RESTED = 'data-xyz-rested';

/** Makes them boxes although no class moves them. */
const BOXED = 'data-xyz-boxed';

/** The element itself, or its pieces. */
export const piecesOrSelf = (element: StyledElement): StyledElement[] =>
  element.hasAttribute(PIECES) ? [...element.querySelectorAll<StyledElement>('xyz-piece')] : [element];

export function boxPieces(element: Element): Undo {
  if (!element.hasAttribute(PIECES)) return () => {};
  const undos = [overrideAttribute(element, BOXED, ''), overrideAttribute(element, RESTED, null)];
  return () => undoAll(undos);
}
