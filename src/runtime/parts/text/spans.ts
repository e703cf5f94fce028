// A rectangle in the terms of its text, so that one piece of code serves every writing mode.
import { styleOf } from '../../dom/index.js';

export interface Span {
  /** Along the line, growing in the direction that the paragraph runs. */
  start: number;
  end: number;
  /** Across the line. */
  midline: number;
  thickness: number;
}

/** The result gives the spans of an inline element in `paragraph`, one for each fragment of it. */
export function spansIn(paragraph: Element): (element: Element) => Span[] {
  const { writingMode, direction } = styleOf(paragraph);
  const toSpan = ({ x, y, width, height }: DOMRect): Span => {
    const [along, length, across, thickness] =
      writingMode === 'horizontal-tb' ? [x, width, y, height] : [y, height, x, width];
    const start = direction === 'rtl' ? -along - length : along;
    return { start, end: start + length, midline: across + thickness / 2, thickness };
  };
  return (element) => Array.from(element.getClientRects(), toSpan);
}

export const isLevelWith = (one: Span, other: Span): boolean => Math.abs(one.midline - other.midline) < 1;
