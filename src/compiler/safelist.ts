import { explainUnknown } from '../vocabulary/explain.js';
import { hintFor } from '../vocabulary/nearest.js';
import { PARTS } from '../vocabulary/parts.js';
import { wordsOf } from '../vocabulary/token.js';
import { varsIn } from './generate/calls.js';
import { print } from './generate/rules.js';
import { CLASSES } from './generate/selectors.js';
import { CORE, POINTER } from './generate/sheets.generated.js';
import type { Lexicon } from './lexicon.js';
import { BUTTONS, CALLS, FEATURE_OF_ATTRIBUTE, featuresNamed } from './scan/features.js';
import { noFindings, type Findings } from './scan/findings.js';
import { findNames } from './scan/names.js';

/** These stand for the attribute, and for all that the page script sets. */
const SIGNS = ['data-xyz', 'xyz-pages'];

const FEATURES = [...Object.keys(PARTS), BUTTONS, ...CALLS];

/** What a file that used every entry would give. An entry that keeps nothing is a mistake, and throws. */
export function findingsOfSafelist(safelist: (string | RegExp)[], lexicon: Lexicon): Findings {
  const findings = noFindings();
  const variables = varsIn(print([...CORE, ...POINTER])).filter((name) => name.startsWith('--xyz-'));
  const declared = print(CORE).match(/--xyz-[\w-]+-default/g)!;
  const names = [...new Set([...CLASSES, ...variables, ...declared])];

  for (const entry of safelist) {
    const words =
      typeof entry === 'string'
        ? wordsOf(entry)
        : [...lexicon.listed, ...names].filter((word) => word.search(entry) >= 0);
    if (words.length === 0) {
      throw new Error(`xyz: in the safelist: ${entry} matches no word, class or variable. Fix or remove it.`);
    }
    for (const word of words) {
      const features = featuresNamed(word);
      if (lexicon.has(word)) findings.words.set(word, 0);
      else if (features.length > 0) for (const feature of features) findings.features.set(feature, 0);
      else if (names.includes(word) || SIGNS.includes(word)) findNames(word, findings);
      else {
        const reason = word.includes('xyz')
          ? `unknown name "${word}". ${hintFor(word, [...names, ...SIGNS, ...FEATURE_OF_ATTRIBUTE.keys()]) || 'Remove it, or see the reference for the names.'}`.trimEnd()
          : explainUnknown(word, [...lexicon.named.keys(), ...FEATURES]).message;
        throw new Error(`xyz: in the safelist: ${reason}`);
      }
    }
  }
  findings.usesTopLayer = findings.names.has('xyz-auto') || findings.features.has('dialogs');
  findings.usesRuntime = findings.features.size > 0;
  return findings;
}
