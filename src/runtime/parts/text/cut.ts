// Cutting the text of an element into pieces, and joining them again.
import { PIECES, WHOLE } from '../../core/index.js';
import { overrideAttribute, undoAll } from '../../dom/index.js';
import { keepFitted } from './keep-fitted.js';
import { drawText, layOutText, type Draw } from './markup.js';
import type { SplitBy } from './segment.js';
import { noteSelection, toPieces, toWhole, type Drawn } from './selection.js';

/** These hold no text of the element's, or could not draw pieces. */
const LEFT_ALONE = `script,style,template,noscript,textarea,select,svg,math,rt,[contenteditable],[data-xyz-split],[${PIECES}]`;

/** Text on either side of these is not one word. */
const APART = 'br,hr,p,div,li,dt,dd,td,th,h1,h2,h3,h4,h5,h6,blockquote,figcaption';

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
      const text = new Text(node.textContent!);
      node.replaceWith(text);
      return text;
    }
    const inner = textNodesIn(node as Element);
    return (node as Element).matches(APART) ? [null, ...inner, null] : inner;
  });
}

/** Pieces would garble what is typed. jsdom has only the attribute. */
export const isEditable = (element: Element): boolean =>
  (element as HTMLElement).isContentEditable ??
  element.closest('[contenteditable]:not([contenteditable=false])') !== null;

/** The methods of a text node that build on the text that it has. */
const EDITS = ['appendData', 'insertData', 'deleteData', 'replaceData', 'splitText'] as const;

/** An emptied node gets its text back just before one of these methods edits it. */
function restoreOnEdit(node: Text, restore: () => void): () => void {
  const own = node as unknown as Record<string, ((...input: unknown[]) => unknown) | undefined>;
  const stop = (): void => EDITS.forEach((name) => delete own[name]);
  for (const name of EDITS) {
    own[name] = (...input) => {
      stop();
      restore();
      return own[name]!(...input);
    };
  }
  return stop;
}

/**
 * Firefox would leave an empty node, and with it the padding of its parent, at the end of the line before. So the pieces
 * go first, and pass on what is written to the parent's `firstChild`.
 */
function standInFor(node: Text, pieces: Element): void {
  pieces.after(node);
  for (const name of ['data', 'nodeValue']) {
    Object.defineProperty(pieces, name, {
      set(value: string) {
        node.data = value;
      },
    });
  }
}

/** `rewritten` are the text nodes that other code has given new text, which they keep. */
export type Join = (rewritten?: Set<Node>) => void;

/** Each text node stays in its place, empty, so that a framework that holds it can still change or remove it. */
export function cut(element: Element, by: SplitBy): Join {
  const nodes = isEditable(element) ? [] : textNodesIn(element);
  const texts = nodes.map((node) => node?.data ?? ' ');
  const runs = layOutText(texts, by);
  const reselect = noteSelection(element);
  const drawn: Drawn = new Map();
  runs?.forEach((run, index) => {
    const node = nodes[index];
    if (!node || run.words.length === 0) return;
    const pieces = drawText(run, draw);
    drawn.set(node, pieces);
    // Emptied in place, it would make Chromium's `capitalize` take the first word for the rest of another.
    node.replaceWith(pieces);
    node.data = '';
    pieces.toggleAttribute('data-gap', /^\s/.test(texts[index]!));
    const startsInline = !pieces.previousSibling && /\s$/.test(texts[index - 1] ?? '');
    if (pieces.toggleAttribute('data-first', startsInline)) standInFor(node, pieces);
    else pieces.before(node);
  });
  if (drawn.size === 0) return overrideAttribute(element, WHOLE, '');
  reselect((point) => toPieces(point, drawn));

  // `normalize()` takes every empty text node, and so this one too.
  const witness = new Text();
  [...drawn.values()].at(-1)!.append(witness);
  const undos = [overrideAttribute(element, PIECES, by), keepFitted(element)];
  for (const [node, pieces] of drawn) {
    undos.push(
      restoreOnEdit(node, () => {
        node.data ||= pieces.textContent;
      }),
    );
  }

  return (rewritten) => {
    const reselectWhole = noteSelection(element, (point) => toWhole(point, drawn));
    undoAll(undos);
    for (const [node, pieces] of drawn) {
      if (!rewritten?.has(node)) node.data = pieces.textContent;
      if (!witness.parentNode && !node.parentNode) pieces.replaceWith(node);
      else pieces.remove();
    }
    reselectWhole();
  };
}
