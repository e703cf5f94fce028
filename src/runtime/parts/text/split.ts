// Splitting the text of an element that any code may change.
import {
  badArgument,
  isObject,
  overrideAttribute,
  shared,
  toElements,
  undoAll,
  type Target,
  type Undo,
} from '../../dom/index.js';
import { keepFitted } from './fit.js';
import { drawText, layOutText, type Draw } from './markup.js';
import { PIECES, RESTED, WHOLE } from '../../core/index.js';
import { SPLIT_BY, type SplitBy } from './segment.js';
import { forgetSplit } from './timeline.js';

export interface SplitOptions {
  /** @default 'words' */
  by?: SplitBy;
}

/** These hold no text of the element's, or could not draw pieces. */
const LEFT_ALONE = `script,style,template,noscript,textarea,select,svg,math,rt,[contenteditable],[data-xyz-split],[${PIECES}]`;

const draw: Draw<HTMLElement> = (tag, { style = {}, ...attributes }, ...children) => {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(style)) element.style.setProperty(name, String(value));
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
  element.append(...children);
  return element;
};

/** A line break comes as null, as it parts two words. */
function textNodesIn(parent: Element): (Text | null)[] {
  return [...parent.childNodes].flatMap((node) => {
    if (node.nodeType === Node.TEXT_NODE) return node as Text;
    if (node.nodeType !== Node.ELEMENT_NODE || (node as Element).matches(LEFT_ALONE)) return [];
    // This is a copy of split text, as a page that was saved for Back has.
    if (node.nodeName === 'XYZ-TEXT') {
      const text = document.createTextNode(node.textContent!);
      node.replaceWith(text);
      return text;
    }
    const inner = textNodesIn(node as Element);
    return (node as Element).matches('br,p,div,li') ? [null, ...inner, null] : inner;
  });
}

/** Each text node stays in its place, empty, so that a framework that holds it can still change or remove it. */
function cut(element: Element, by: SplitBy): (rewritten?: Set<Node>) => void {
  const nodes = textNodesIn(element);
  const runs = layOutText(
    nodes.map((node) => node?.data ?? ' '),
    by,
  );
  const drawn = new Map<Text, Element>();
  runs?.forEach((run, index) => {
    const node = nodes[index];
    if (!node || run.words.length === 0) return;
    const pieces = drawText(run, draw);
    drawn.set(node, pieces);
    // Emptied in place, it would make Chromium's `capitalize` take the first word for the rest of another.
    node.replaceWith(pieces);
    node.data = '';
    pieces.before(node);
  });
  if (drawn.size === 0) return overrideAttribute(element, WHOLE, '');
  const undos = [overrideAttribute(element, PIECES, by), keepFitted(element)];
  // `normalize()` takes every empty text node, and so this one too.
  const witness = element.insertBefore(document.createTextNode(''), element.firstChild);

  return (rewritten) => {
    const wasNormalized = !witness.parentNode;
    witness.remove();
    for (const [node, pieces] of drawn) {
      if (!rewritten?.has(node)) node.data = pieces.textContent;
      if (wasNormalized && !node.parentNode) pieces.replaceWith(node);
      else pieces.remove();
    }
    undoAll(undos);
  };
}

/** Split text inside split text has an observer of its own. */
function isOwn(node: Node, element: Element): boolean {
  const parent = node.nodeType === Node.ELEMENT_NODE ? (node as Element) : node.parentElement;
  return (parent?.closest(`[${PIECES}],[${WHOLE}]`) ?? element) === element;
}

const keepSplit = /* @__PURE__ */ shared((element: Element, by: SplitBy) => {
  // A copy has these from its original.
  for (const name of [PIECES, RESTED, WHOLE]) element.removeAttribute(name);
  let join = cut(element, by);
  const rewrittenIn = (records: MutationRecord[]): Set<Node> => new Set(records.map(({ target }) => target));
  const observer = new MutationObserver((records) => {
    if (!records.some(({ target }) => isOwn(target, element))) return;
    join(rewrittenIn(records));
    join = cut(element, by);
    observer.takeRecords();
  });
  observer.observe(element, { subtree: true, childList: true, characterData: true });
  return () => {
    const rewritten = rewrittenIn(observer.takeRecords());
    observer.disconnect();
    join(rewritten);
    forgetSplit(element);
  };
});

/** Splits text into pieces that play the element's phrase in its place. Returns a function that restores the markup. */
export function split(target: Target, options: SplitOptions = {}): Undo {
  const elements = toElements(target);
  if (!isObject(options)) throw badArgument('options', options, "{ by: 'words' }");
  const by = options.by ?? 'words';
  if (!SPLIT_BY.includes(by)) throw badArgument('by', by, '"words", "letters" or "lines"');
  const undos = elements.map((element) => keepSplit(element, by));
  return () => undoAll(undos);
}
