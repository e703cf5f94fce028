// Which line each word is on, and which words cannot be boxes.
import { styleOf } from '../../dom/index.js';
import { PIECES } from '../../core/index.js';

/** A word starts a line when it lies at least half its size beyond the one before. */
function lineNumbers(words: HTMLElement[], isVertical: boolean): number[] {
  let line = -1;
  let middleOfLine = -Infinity;
  return words.map(({ offsetTop, offsetHeight, offsetLeft, offsetWidth }) => {
    const [start, size] = isVertical ? [offsetLeft, offsetWidth] : [offsetTop, offsetHeight];
    const middle = start + size / 2;
    if (Math.abs(middle - middleOfLine) > size / 2) line += 1;
    middleOfLine = middle;
    return Math.max(line, 0);
  });
}

const isBroken = (word: Element): boolean => new Set([...word.getClientRects()].map(({ y }) => y)).size > 1;

/** `::first-letter` does not reach into a box. */
function hasDropCap(element: Element): boolean {
  const { float, fontSize } = getComputedStyle(element, '::first-letter');
  return float !== 'none' || fontSize !== styleOf(element).fontSize;
}

/** Reads an element whose pieces are inline. The result writes what was found. */
export function measureLines(element: Element): () => void {
  const words = [...element.querySelectorAll<HTMLElement>('xyz-word')];
  const isVertical = styleOf(element).writingMode !== 'horizontal-tb';
  const broken = words.map((word, index) => (!isVertical && isBroken(word)) || (index === 0 && hasDropCap(element)));
  const lines = element.getAttribute(PIECES) === 'lines' ? lineNumbers(words, isVertical) : [];
  return () => {
    words.forEach((word, index) => word.toggleAttribute('data-broken', broken[index]));
    lines.forEach((line, index) => {
      const { style } = words[index]!.firstElementChild as HTMLElement;
      style.setProperty('--xyz-index', String(line));
      style.setProperty('--xyz-index-rev', String(lines.at(-1)! - line));
    });
  };
}
