// Where text may be cut.

export type SplitBy = 'words' | 'letters' | 'lines';

export const SPLIT_BY: SplitBy[] = ['words', 'letters', 'lines'];

export interface Word {
  /** Where it starts in the text. */
  start: number;
  text: string;
  /** Whether a line may break before it although no space stands there. */
  followsWord: boolean;
}

/** Matches a character of any of the scripts, given by their Unicode codes. */
const anyOf = (scripts: string): RegExp => new RegExp(`[${scripts.replace(/(\w+) ?/g, '\\p{sc=$1}')}]`, 'u');

/** Scripts that put no spaces between words. */
export const UNSPACED = /* @__PURE__ */ anyOf('Hani Hira Kana Thai Laoo Khmr Mymr');

/** Scripts whose letters join or reorder, and would be drawn wrongly on their own. */
const JOINED = /* @__PURE__ */ anyOf(
  'Arab Syrc Nkoo Mand Mong Phag Adlm Rohg Deva Beng Guru Gujr Orya Taml Telu Knda Mlym Sinh Tibt Khmr Mymr Bali Java Sund Lana Cakm Mtei',
);

const RIGHT_TO_LEFT = /* @__PURE__ */ anyOf('Arab Hebr Syrc Thaa Nkoo Mand Adlm Rohg');

/** Opening brackets and quotes belong to the word after them. */
const OPENERS = /[\p{Ps}\p{Pi}]*$/u;

/** A no-break space is part of its word. */
const BETWEEN_SPACES = /[\S\u00a0\u202f]+/g;

/** Punctuation by itself has none, and takes its place from what is around it. */
export type Direction = 'ltr' | 'rtl' | 'none';

/** A number goes the way of the word before it, or at the start, of the first word. */
export function directionsOf(words: Word[]): Direction[] {
  const ofLetters = (text: string): Direction => (RIGHT_TO_LEFT.test(text) ? 'rtl' : 'ltr');
  const hasLetter = ({ text }: Word): boolean => /\p{L}/u.test(text);
  let latest = ofLetters(words.find(hasLetter)?.text ?? '');
  return words.map((word) => {
    if (hasLetter(word)) latest = ofLetters(word.text);
    return /[\p{L}\p{N}]/u.test(word.text) ? latest : 'none';
  });
}

const segmenters: Partial<Record<'word' | 'grapheme', Intl.Segmenter>> = {};

function segmentsOf(text: string, granularity: 'word' | 'grapheme'): Intl.SegmentData[] {
  segmenters[granularity] ??= new Intl.Segmenter(undefined, { granularity });
  return [...segmenters[granularity].segment(text)];
}

/** Where the words of a stretch with no spaces start. Punctuation stays with its word, as it does at a line's end. */
function wordStartsIn(stretch: string): number[] {
  if (!UNSPACED.test(stretch)) return [0];
  const starts = segmentsOf(stretch, 'word')
    // Firefox's `isWordLike` is false for these scripts.
    .filter(({ segment }) => /[\p{L}\p{N}]/u.test(segment))
    .filter(({ segment, index }) => UNSPACED.test(stretch.slice(Math.max(0, index - 2), index) + segment))
    .map(({ index }) => stretch.slice(0, index).search(OPENERS));
  return [...new Set([0, ...starts])];
}

/** A line may also end inside a word: after a hyphen, or before any Chinese or Japanese letter. */
const BETWEEN_BREAKS = /[\S\u00a0\u202f]+?((?<=\p{L})(-(?=\p{L})|(?=[ぁ-ヺ一-鿿]))|(?![\S\u00a0\u202f]))/gu;

export const wordsIn = (text: string, by?: SplitBy): Word[] =>
  [...text.matchAll(by === 'lines' ? BETWEEN_BREAKS : BETWEEN_SPACES)].flatMap(({ 0: stretch, index }) =>
    wordStartsIn(stretch).map((start, at, starts) => ({
      start: index + start,
      text: stretch.slice(start, starts[at + 1]),
      followsWord: /\S/.test(text[index + start - 1] ?? ''),
    })),
  );

/** In a word that runs from right to left, these run the other way. */
const COUNTERFLOW = /[\p{N}\p{sc=Latn}]/u;

/** What a reader takes for letters: an emoji or an accented letter is one. */
export function lettersIn(word: string, direction: Direction): string[] {
  const staysWhole = JOINED.test(word) || (direction === 'rtl' && COUNTERFLOW.test(word));
  if (staysWhole) return [word];
  // The segmenter is slow, and plain Latin text does not need it.
  return /^[!-~]*$/.test(word) ? [...word] : segmentsOf(word, 'grapheme').map(({ segment }) => segment);
}
