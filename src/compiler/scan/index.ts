import { isStylesheet } from '../files/find.js';
import type { Lexicon } from '../lexicon.js';
import { noFindings, type Findings } from './findings.js';
import { judgeLiteral } from './literal.js';
import { createLocator, type Locate } from './locator.js';
import { findNames } from './names.js';
import { findPhrases } from './phrases.js';
import { findStrayWords } from './words.js';

/** A copy of one of our own files names everything, and asks for nothing. */
const isOurs = (text: string, path: string): boolean =>
  isStylesheet(path)
    ? /--_xyz-(attribute|transform)\s*:/.test(text)
    : /xyz(-pages)?\.(global(\.dev)?\.js|\w+-data\.json)$/.test(path);

const TOP_LAYER = /<dialog|showModal|popover|::backdrop|xyz-auto/;
const SHADOW_ROOT = /attachShadow|shadowroot|ShadowDom|:host|customElement|CustomElement|LitElement/;

export function scan(source: string, path: string, lexicon: Lexicon): Findings {
  const findings = noFindings();
  if (isOurs(source, path)) return findings;
  // In a string, `\n` parts two words. Two spaces keep every column where it is.
  const text = source.replace(/\\[nrt]/g, '  ');
  if (!isStylesheet(path)) findStrayWords(text, lexicon, findings);
  findings.usesTopLayer = TOP_LAYER.test(text);
  findings.usesShadowRoots = SHADOW_ROOT.test(text);
  if (!/xyz/i.test(text)) return findings;

  findNames(text, findings);
  // Most files have nothing to report.
  let locator: Locate | undefined;
  const locate: Locate = (offset) => {
    locator ??= createLocator(text, /\.(mdx?|markdown)$/i.test(path));
    return locator(offset);
  };
  for (const literal of findPhrases(text, lexicon, findings)) judgeLiteral(literal, lexicon, findings, locate);
  return findings;
}
