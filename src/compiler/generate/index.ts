import { wordsOf } from '../../vocabulary/token.js';
import type { Lexicon } from '../lexicon.js';
import type { Findings } from '../scan/findings.js';
import { pointerRules } from './pointer.js';
import { resolvePoses } from './poses.js';
import { print } from './rules.js';
import { CLASSES, forAttributes, keepClasses, withoutSelectors } from './selectors.js';
import { CORE } from './sheets.generated.js';
import { specialise } from './specialise.js';
import { meaningsOf, tokenRules } from './tokens.js';
import { onlyReveals, outsideOf, unusedSelectors, usedClasses } from './usage.js';

/** Reveals start a few at a time. With more phrases than this, their poses would cost bytes and save little time. */
const MOST_POSES_FOR_REVEALS = 8;

/** The full sheet, cut down to what a project uses. */
export function generate(findings: Findings, words: Set<string>, lexicon: Lexicon, hasOwnScript: boolean): string {
  const classes = usedClasses(findings, CLASSES, hasOwnScript);
  const outside = outsideOf(findings);
  const meanings = meaningsOf(words, lexicon, findings.ownTokens);
  const tokens = tokenRules(meanings, lexicon);
  const rules = [...CORE, ...pointerRules(meanings)];
  const core = keepClasses(unusedSelectors(findings, words).reduce(withoutSelectors, rules), classes);
  const sheet = specialise([...core, ...tokens], outside);
  // Only known words may stand in a selector, and a pose that depends on the width cannot be worked out here.
  const isFixed = (word: string): boolean =>
    lexicon.has(word) && !word.includes(':') && !lexicon.named.get(word)?.some(({ breakpoint }) => breakpoint);
  const phrases = [...findings.phrases].filter((phrase) => wordsOf(phrase).every(isFixed)).sort();
  const skipsPoses = hasOwnScript && onlyReveals(findings) && phrases.length > MOST_POSES_FOR_REVEALS;
  const attributes = ['xyz', 'data-xyz'].filter((name) => findings.attributes.has(name));
  return print(forAttributes(resolvePoses(sheet, skipsPoses ? [] : phrases, outside), attributes));
}
