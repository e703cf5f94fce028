import { isStylesheet } from '../files/find.js';
import type { Lexicon } from '../lexicon.js';
import { isOurScript } from '../script/banner.js';
import { findFeatures, findSigns } from './features.js';
import { noFindings, note, type Findings } from './findings.js';
import { judgeLiteral } from './literal.js';
import { createLocator, type Locate } from './locator.js';
import { findNames } from './names.js';
import { findPhrases } from './phrases.js';
import { findStrays } from './words.js';

export interface ScannedFile {
  path: string;
  /** The text that the offsets refer to. It is empty for a file that holds nothing of the user's. */
  text: string;
  findings: Findings;
}

/** A copy of one of our own files names everything, and asks for nothing. */
export const isOurs = (text: string, path: string): boolean =>
  isStylesheet(path)
    ? /--_xyz-(attribute|transform)\s*:/.test(text)
    : isOurScript(text) || /xyz(-pages)?\.(global(\.dev)?\.js|\w+-data\.json)$/.test(path);

const SHADOW_ROOT = /attachShadow|shadowroot|ShadowDom|:host|customElement|CustomElement|LitElement/;

function findUnmistakablePhrases(text: string, lexicon: Lexicon, { words }: Findings): void {
  for (const { start, tokens, isUnmistakable } of findStrays(text, lexicon, true)) {
    if (isUnmistakable) for (const token of tokens) note(words, token, start);
  }
}

export function scan(source: string, path: string, lexicon: Lexicon): ScannedFile {
  const findings = noFindings();
  // In a string, `\n` parts two words. Two spaces keep every column where it is.
  const text = isOurs(source, path) ? '' : source.replace(/\\[nrt]/g, '  ');
  const file = { path, text, findings };
  if (!isStylesheet(path)) {
    findUnmistakablePhrases(text, lexicon, findings);
    findSigns(text, findings);
  }
  findings.usesTopLayer = findings.features.has('dialogs') || /::backdrop|xyz-auto/.test(text);
  findings.usesShadowRoots = SHADOW_ROOT.test(text);
  if (!/xyz/i.test(text)) return file;

  const createLocate = (): Locate => createLocator(text, /\.(mdx?|markdown)$/i.test(path));
  findNames(text, findings);
  if (!isStylesheet(path)) findFeatures(text, findings, createLocate);
  // Most files have nothing to report.
  let locator: Locate | undefined;
  const locate: Locate = (offset) => {
    locator ??= createLocate();
    return locator(offset);
  };
  for (const literal of findPhrases(text, lexicon, findings)) judgeLiteral(literal, text, lexicon, findings, locate);
  return file;
}
