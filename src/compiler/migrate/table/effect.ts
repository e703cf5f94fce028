/** One effect of another library, and the words that replace it. */
export interface Effect {
  /** The words for the `xyz` attribute, without the duration. Undefined if our words cannot express the effect. */
  words?: string;
  /** How our motion differs, for an effect that is only similar. For one without words, why it has none. */
  difference?: string;
}

/** Builds the entries for one effect in several directions. */
export const family = <Entry>(
  variants: Record<string, string>,
  entryFor: (suffix: string, words: string) => [name: string, entry: Entry],
): Record<string, Entry> =>
  Object.fromEntries(Object.entries(variants).map(([suffix, words]) => entryFor(suffix, words)));

/** A time in milliseconds as a word: 750 is `duration-7.5`. */
export const timeWord = (utility: string, milliseconds: number): string =>
  `${utility}-${Number((milliseconds / 100).toFixed(4))}`;
