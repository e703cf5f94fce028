// For the development script only: a page with no build step learns of its typos from the console.
import { cancelledTokens } from '../vocabulary/cascade.js';
import { explainCancelled, explainUnlisted } from '../vocabulary/explain.js';
import { INHERIT, parseToken, wordsOf } from '../vocabulary/token.js';
import { diagnoseMarkup, warnOnce } from './diagnose.js';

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

/** Checks every phrase in the document, once its sheets have loaded, and each one that is written later. */
export function checkPhrases(): void {
  const seen = new Set<string>();

  const check = (element: Element): void => {
    for (const phrase of ATTRIBUTES.flatMap((name) => element.getAttribute(name) ?? [])) {
      if (seen.has(phrase)) continue;
      seen.add(phrase);
      const words = wordsOf(phrase);
      const unlisted = words.filter((word) => word != INHERIT && !parseToken(word)?.inFullSheet);
      const defined = unlisted[0] ? definedTokens() : [];
      for (const word of unlisted) if (!defined.includes(word)) warnOnce(explainUnlisted(word, defined), element);
      const tokens = words.flatMap((word) => (unlisted.includes(word) ? [] : (parseToken(word) ?? [])));
      for (const pair of cancelledTokens(tokens)) warnOnce(explainCancelled(...pair), element);
    }
  };

  const checkTree = (node: Node): void => {
    if (node instanceof Element) [node, ...node.querySelectorAll(`[${ATTRIBUTES.join('],[')}]`)].forEach(check);
  };

  const start = (): void => {
    diagnoseMarkup();
    checkTree(document.documentElement);
    new MutationObserver((records) => {
      for (const { target, attributeName, addedNodes } of records) {
        if (attributeName) check(target as Element);
        addedNodes.forEach(checkTree);
      }
    }).observe(document, { subtree: true, childList: true, attributeFilter: ATTRIBUTES });
  };

  if (document.readyState == 'complete') start();
  else addEventListener('load', start, { once: true });
}
