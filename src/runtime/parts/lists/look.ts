// Keeping an element's look when a leaving row changes which selectors match it.
import { overrideStyle, styleOf, undoAll, type Undo } from '../../dom/index.js';

/** What `:first-child`, `:last-child` and their kin are used to set. */
const LOOK = 'margin padding border-width border-style border-color border-radius background-color box-shadow';

/** Each of a row's parts, with its look as declarations. */
function lookOf(row: Element): Map<Element, string[]> {
  const declarationsOf = (part: Element): string[] => {
    const style = styleOf(part);
    return LOOK.split(' ').map((name) => `${name}:${style.getPropertyValue(name)};`);
  };
  return new Map([row, ...row.querySelectorAll('*')].map((part) => [part, declarationsOf(part)]));
}

function hold(then: Map<Element, string[]>, now: Map<Element, string[]>): Undo {
  const undos = [...then].flatMap(([part, declarations]) => {
    const lost = declarations.filter((declaration) => !now.get(part)?.includes(declaration));
    return lost.length > 0 ? overrideStyle(part, lost.join('')) : [];
  });
  return () => undoAll(undos);
}

/** Notes how rows and all in them look. Call the result later: it holds what has changed since, with an undo per row. */
export function noteLook(rows: Element[]): () => Undo[] {
  const looks = rows.map(lookOf);
  return () => rows.map(lookOf).map((now, index) => hold(looks[index]!, now));
}
