// From what the scan found to what the script must hold.
import { splitBreakpoint } from '../../vocabulary/breakpoints.js';
import { alwaysJoins, PARTS } from '../../vocabulary/parts.js';
import type { Lexicon } from '../lexicon.js';
import { BUTTONS, callFeature } from '../scan/features.js';
import type { Findings } from '../scan/findings.js';

/** These open and close dialogs. */
const SHOWING = [BUTTONS, ...['appear', 'enter', 'leave', 'swap', 'toggle'].map(callFeature)];

const TRANSITIONING = [...SHOWING, ...Object.keys(PARTS).filter((name) => PARTS[name]!.startsTransitions)];

export const startsTransitions = (features: Pick<Set<string>, 'has'>): boolean =>
  TRANSITIONING.some((name) => features.has(name));

/** Whether a word needs a part, by its own name or as a named phrase. */
export const needsPart = (word: string, name: string, { named }: Lexicon): boolean =>
  [word, ...(named.get(splitBreakpoint(word).rest) ?? []).map(({ utility }) => utility)].some((each) =>
    PARTS[name]?.words?.test(each),
  );

/** A part that only joins in is of no use unless the script plays something. */
export function usedFeatures({ features }: Findings, words: Set<string>, lexicon: Lexicon): Set<string> {
  const unasked = Object.keys(PARTS).filter(
    (name) => alwaysJoins(PARTS[name]!) || [...words].some((word) => needsPart(word, name, lexicon)),
  );
  const isOfUse = (name: string): boolean => {
    const { joins, attribute, call } = PARTS[name] ?? {};
    if (!joins || attribute || call) return true;
    if (joins === 'swaps') return features.has(callFeature('swap'));
    return joins === 'calls' ? SHOWING.some((feature) => features.has(feature)) : startsTransitions(features);
  };
  return new Set([...features.keys(), ...unasked].filter(isOfUse));
}
