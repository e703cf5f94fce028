// Splitting the text of an element that any code may change.
import { PIECES, RESTED, WHOLE } from '../../core/index.js';
import { badArgument, isObject, shared, toElements, undoAll, type Target, type Undo } from '../../dom/index.js';
import { cut, isEditable } from './cut.js';
import { refit } from './keep-fitted.js';
import { SPLIT_BY, type SplitBy } from './segment.js';
import { forgetSplit } from './timeline.js';

export interface SplitOptions {
  /** @default 'words' */
  by?: SplitBy;
}

const elementOf = (node: Node): Element | null =>
  node.nodeType === Node.ELEMENT_NODE ? (node as Element) : node.parentElement;

/** Split text inside split text has an observer of its own. */
const isOwn = (node: Node, element: Element): boolean =>
  (elementOf(node)?.closest(`[${PIECES}],[${WHOLE}]`) ?? element) === element;

/** A translator or a highlighter changes the text inside the pieces, and would do so again if they were cut anew. */
const isInsidePieces = (node: Node): boolean =>
  Boolean(elementOf(node)?.closest('xyz-text')?.querySelector('xyz-piece'));

export const keepSplit = /* @__PURE__ */ shared((element: Element, by: SplitBy) => {
  // A copy has these from its original.
  for (const name of [PIECES, RESTED, WHOLE]) element.removeAttribute(name);
  let join = cut(element, by);
  const rewrittenIn = (records: MutationRecord[]): Set<Node> => new Set(records.map(({ target }) => target));

  function cutAnew(records: MutationRecord[]): void {
    join(rewrittenIn(records));
    join = cut(element, by);
    observer.takeRecords();
  }

  const observer = new MutationObserver((records) => {
    // A text node that has been replaced since it changed is in nothing any more.
    const own = records.filter(({ target }) => element.contains(target) && isOwn(target, element));
    if (own.length === 0) return;
    if (isEditable(element) || !own.every(({ target }) => isInsidePieces(target))) cutAnew(records);
    else refit(element);
  });
  observer.observe(element, {
    subtree: true,
    childList: true,
    characterData: true,
    attributeFilter: ['contenteditable'],
  });
  return () => {
    const rewritten = rewrittenIn(observer.takeRecords());
    observer.disconnect();
    join(rewritten);
    forgetSplit(element);
  };
});

export function checked(by: string): SplitBy {
  if (!SPLIT_BY.includes(by as SplitBy)) throw badArgument('by', by, '"words", "letters" or "lines"');
  return by as SplitBy;
}

/**
 * Splits text into words, letters or lines that animate one by one. Returns a function that restores the markup.
 *
 * @example
 * const undo = split('h1', { by: 'letters' });
 */
export function split(target: Target, options: SplitOptions = {}): Undo {
  const elements = toElements(target);
  if (!isObject(options)) throw badArgument('options', options, "{ by: 'words' }");
  const by = checked(options.by ?? 'words');
  const undos = elements.map((element) => keepSplit(element, by));
  return () => undoAll(undos);
}
