// For the development script only: a page with no build step learns of its typos from the console.
import { clashesIn, variablesOf } from '../../vocabulary/cascade.js';
import { explainClash, explainLacking, explainUnlisted } from '../../vocabulary/explain.js';
import { followsPointer, INHERIT, parseToken, wordsOf } from '../../vocabulary/token.js';
import type { Token } from '../../vocabulary/types.js';
import { styleOf } from '../dom/index.js';
import { checkHoverTransition, checkMarkup } from './check-movers.js';
import { warnOnce } from './warn.js';

const ATTRIBUTES = ['xyz', 'data-xyz', 'data-xyz-exit', 'data-xyz-entry'];

function selectorsIn(sheet: CSSStyleSheet | CSSGroupingRule): string[] {
  try {
    return ([...sheet.cssRules] as (CSSStyleRule & CSSImportRule)[]).flatMap((rule) => [
      rule.selectorText ?? '',
      ...selectorsIn(rule.styleSheet ?? rule),
    ]);
  } catch {
    // A rule with none inside it, or a sheet from another origin.
    return [];
  }
}

/** The tokens that the page's sheets define: its own, and those of a sheet made on demand. */
const definedTokens = (): string[] =>
  [...document.styleSheets, ...document.adoptedStyleSheets]
    .flatMap(selectorsIn)
    .flatMap((selector) => [...selector.matchAll(/xyz~="([^"]+)"/g)].map(([, token]) => token!));

/** A stylesheet from another origin cannot be read, so the word is tried out. With no stylesheet, another check speaks. */
function isLacking(token: Token): boolean {
  const attribute = styleOf(document.documentElement).getPropertyValue('--_xyz-attribute');
  const trial = document.head.appendChild(document.createElement('meta'));
  trial.setAttribute(attribute || 'xyz', token.text);
  const setsAny = variablesOf(token).some(([name]) => styleOf(trial).getPropertyValue(name) !== '');
  trial.removeAttribute(attribute || 'xyz');
  trial.remove();
  return attribute !== '' && !setsAny && !definedTokens().includes(token.text);
}

function checkPhrase(phrase: string, element: Element): void {
  const words = wordsOf(phrase);
  const unlisted = words.filter((word) => word !== INHERIT && !parseToken(word)?.inFullSheet);
  const defined = unlisted.length > 0 ? definedTokens() : [];
  for (const word of unlisted) {
    if (!defined.includes(word)) warnOnce(explainUnlisted(word, defined), element);
  }
  const listed = words.filter((word) => !unlisted.includes(word)).flatMap((word) => parseToken(word) ?? []);
  // A word with a breakpoint sets nothing at other widths, so it cannot be tried out.
  for (const token of listed.filter((token) => !token.breakpoint && isLacking(token))) {
    warnOnce(explainLacking(token), element);
  }
  for (const clash of clashesIn(listed)) warnOnce(explainClash(clash), element);
  if (words.some((word) => followsPointer(parseToken(word) ?? {}))) checkHoverTransition(element);
}

function watchPhrases(): void {
  const seen = new Set<string>();

  const checkElement = (element: Element): void => {
    for (const phrase of ATTRIBUTES.flatMap((name) => element.getAttribute(name) ?? [])) {
      if (!seen.has(phrase)) checkPhrase(phrase, element);
      seen.add(phrase);
    }
  };

  const checkTree = (node: Node): void => {
    if (!(node instanceof Element)) return;
    checkElement(node);
    node.querySelectorAll(ATTRIBUTES.map((name) => `[${name}]`).join()).forEach(checkElement);
  };

  checkMarkup();
  checkTree(document.documentElement);
  new MutationObserver((records) => {
    for (const { target, attributeName, addedNodes } of records) {
      if (attributeName) checkElement(target as Element);
      addedNodes.forEach(checkTree);
    }
  }).observe(document, { subtree: true, childList: true, attributeFilter: ATTRIBUTES });
}

/** Checks every phrase in the document, once its sheets have loaded, and each one that is written later. */
export function checkPhrases(): void {
  if (document.readyState === 'complete') watchPhrases();
  else addEventListener('load', watchPhrases, { once: true });
}
