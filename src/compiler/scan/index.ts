import { isStylesheet } from '../files/find.js';
import type { Lexicon } from '../lexicon.js';
import { noFindings, type Findings } from './findings.js';
import { judgeLiteral, type Locate } from './literal.js';
import { findNames } from './names.js';
import { findPhrases } from './phrases.js';
import { findStrayWords } from './words.js';

/** Offsets must not fall from call to call. Code samples in Markdown get no place: they are text, not markup. */
function createLocator(text: string, isMarkdown: boolean): Locate {
  let [index, line, lineStart, ticks] = [0, 1, 0, 0];
  let fence: string | undefined;
  const fenceAt = (start: number): string | undefined =>
    /^\s{0,9}(`{3,}|~{3,})/.exec(text.slice(start, start + 20))?.[1];
  if (isMarkdown) fence = fenceAt(0);

  return (offset) => {
    for (; index < offset; index++) {
      if (text[index] == '`') ticks++;
      if (text[index] != '\n' && (text[index] != '\r' || text[index + 1] == '\n')) continue;
      [line, lineStart, ticks] = [line + 1, index + 1, 0];
      const found = isMarkdown && !/[\r\n]/.test(text[lineStart] ?? '') && fenceAt(lineStart);
      if (found) fence = fence ? (found.startsWith(fence) ? undefined : fence) : found;
    }
    if (!fence && !(isMarkdown && ticks % 2)) return { line, column: offset - lineStart + 1 };
  };
}

/** A copy of one of our own sheets names everything, and asks for nothing. */
const isOurSheet = (text: string): boolean => /--_xyz-attribute\s*:/.test(text);

export function scan(text: string, path: string, lexicon: Lexicon): Findings {
  const findings = noFindings();
  if (!isStylesheet(path)) findStrayWords(text, lexicon, findings);
  else if (isOurSheet(text)) return findings;
  if (!/xyz/i.test(text)) return findings;

  findNames(text, findings);
  const locate = createLocator(text, /\.(mdx?|markdown)$/i.test(path));
  for (const literal of findPhrases(text, lexicon, findings)) judgeLiteral(literal, lexicon, findings, locate);
  return findings;
}
