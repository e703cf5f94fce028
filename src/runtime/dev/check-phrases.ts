// For the development script only: a page with no build step learns of its typos from the console.
import { cancelledTokens } from '../../vocabulary/cascade.js';
import { explainCancelled, explainUnlisted } from '../../vocabulary/explain.js';
import { INHERIT, parseToken, wordsOf } from '../../vocabulary/token.js';
import { checkMarkup } from './check-parts.js';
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

function checkPhrase(phrase: string, element: Element): void {
  const words = wordsOf(phrase);
  const unlisted = words.filter((word) => word !== INHERIT && !parseToken(word)?.inFullSheet);
  const defined = unlisted.length > 0 ? definedTokens() : [];
  for (const word of unlisted) {
    if (!defined.includes(word)) warnOnce(explainUnlisted(word, defined), element);
  }
  const listed = words.filter((word) => !unlisted.includes(word)).flatMap((word) => parseToken(word) ?? []);
  for (const clash of cancelledTokens(listed)) warnOnce(explainCancelled(clash), element);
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
