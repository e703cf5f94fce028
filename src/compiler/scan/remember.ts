import type { Lexicon } from '../lexicon.js';

/** Longer texts seldom come twice. The count bounds the memory of a watcher. */
const LONGEST_TEXT = 300;
const MOST_TEXTS = 20_000;

/** Wraps the reading of a short text, as a project repeats its phrases in file after file. Results must not be changed. */
export function remember<Result extends object>(
  read: (text: string, lexicon: Lexicon) => Result,
): (text: string, lexicon: Lexicon) => Result {
  const byLexicon = new WeakMap<Lexicon, Map<string, Result>>();
  return (text, lexicon) => {
    if (text.length > LONGEST_TEXT) return read(text, lexicon);
    const results = byLexicon.get(lexicon) ?? new Map<string, Result>();
    const known = results.get(text);
    if (known) return known;
    if (results.size === MOST_TEXTS) results.clear();
    const result = read(text, lexicon);
    byLexicon.set(lexicon, results.set(text, result));
    return result;
  };
}
