// Which line each word is on, and which words cannot be boxes.
import { PIECES } from '../../core/index.js';
import { styleOf } from '../../dom/index.js';
import { isLevelWith, spansIn, type Span } from './spans.js';

/** In px, as neighbours may overlap by a rounding error. */
const SLACK = 1;

/**
 * A word may be raised or lowered on its line, as in a `<sup>`, so its height alone does not tell. It starts a new line
 * if it lies over or under a word of this one, or if it is neither level with the word before nor right after it.
 */
function startsLine(span: Span, line: Span[]): boolean {
  const last = line.at(-1);
  if (!last || isLevelWith(span, last)) return !last;
  if (line.some(({ start, end }) => span.start < end - SLACK && span.end > start + SLACK)) return true;
  const gap = span.start - last.end;
  const followsOn = gap > -SLACK && gap < 2 * Math.max(span.thickness, last.thickness);
  return (
    !followsOn &&
    line.every(({ midline, thickness }) => Math.abs(span.midline - midline) > Math.max(span.thickness, thickness) / 2)
  );
}

/** A word that is broken over two lines counts for the first. */
function lineNumbers(words: Span[][]): number[] {
  let count = 0;
  let line: Span[] = [];
  function lineOf(span: Span): number {
    if (startsLine(span, line)) {
      count += 1;
      line = [];
    }
    line.push(span);
    return count - 1;
  }
  return words.map((spans) => spans.filter(({ start, end }) => end > start).map(lineOf)[0] ?? Math.max(0, count - 1));
}

/** `::first-letter` does not reach into a box. */
function hasDropCap(element: Element): boolean {
  const { float, fontSize } = getComputedStyle(element, '::first-letter');
  return float !== 'none' || fontSize !== styleOf(element).fontSize;
}

/** Reads an element whose pieces are inline. The result writes what was found. */
export function measureLines(element: Element): () => void {
  const words = [...element.querySelectorAll<HTMLElement>('xyz-word')];
  const spans = words.map(spansIn(element));
  const broken = spans.map(
    (all, index) => all.some((span) => !isLevelWith(span, all[0]!)) || (index === 0 && hasDropCap(element)),
  );
  const lines = element.getAttribute(PIECES) === 'lines' ? lineNumbers(spans) : [];
  return () => {
    words.forEach((word, index) => word.toggleAttribute('data-broken', broken[index]));
    lines.forEach((line, index) => {
      const style = words[index]!.querySelector<HTMLElement>('xyz-piece')?.style;
      style?.setProperty('--xyz-index', String(line));
      style?.setProperty('--xyz-index-rev', String(lines.at(-1)! - line));
    });
  };
}
