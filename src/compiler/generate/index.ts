import { wordsOf } from '../../vocabulary/token.js';
import type { Lexicon } from '../lexicon.js';
import type { Findings } from '../scan/findings.js';
import { switchMotionByMedia } from './motion.js';
import { resolvePoses } from './poses.js';
import { print } from './rules.js';
import { classesIn, forAttributes, keepClasses, withoutSelectors } from './selectors.js';
import { CORE } from './sheets.generated.js';
import { specialise } from './specialise.js';
import { tokenRules } from './tokens.js';
import { outsideOf, unusedSelectors, usedClasses } from './usage.js';

/** The full sheet, cut down to what a project uses. */
export function generate(findings: Findings, words: Set<string>, lexicon: Lexicon, hasOwnScript: boolean): string {
  const classes = usedClasses(findings, classesIn(CORE), hasOwnScript);
  const outside = outsideOf(findings);
  const tokens = tokenRules(words, lexicon, findings.ownTokens);
  const core = keepClasses(unusedSelectors(findings, words).reduce(withoutSelectors, CORE), classes);
  const sheet = specialise([...(outside.sets('--xyz-motion') ? core : switchMotionByMedia(core)), ...tokens], outside);
  // Only known words may stand in a selector.
  const phrases = [...findings.phrases].filter((phrase) => wordsOf(phrase).every((word) => lexicon.has(word))).sort();
  const attributes = ['xyz', 'data-xyz'].filter((name) => findings.attributes.has(name));
  return print(forAttributes(resolvePoses(sheet, phrases, outside), attributes));
}
