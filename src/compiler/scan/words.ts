// Finding tokens by their spelling alone, in any language.
import type { Lexicon } from '../lexicon.js';
import type { Findings } from './findings.js';
import { remember } from './remember.js';

/** The brackets are bounded, so that a file full of unclosed ones is still read in linear time. */
const VALUE = /(?:(?<=-)\[[^\s[\]"'`]{1,200}\])?/.source;
const WORD = new RegExp(`[\\w%.-]+${VALUE}`, 'g');

/** A stretch is bare words and the space between them, such as a string, an object's key or a value in front matter. */
const IN_STRETCH = /[\w%. \t\r\n-]/;
const STRETCH = new RegExp(`(?:${IN_STRETCH.source}+${VALUE})*`, 'y');
const IS_IN_STRETCH = Array.from({ length: 128 }, (_, code) => IN_STRETCH.test(String.fromCharCode(code)));

const QUOTES = ['"', "'", '`'];

const tokensIn = remember((text, lexicon) =>
  (text.match(WORD) ?? [])
    // PHP and Perl join strings with a dot, and `%d` is a blank to be filled in.
    .map((word) => word.replace(/^\.+|(?<=-)%\w$/g, ''))
    .filter((word) => lexicon.has(word) || lexicon.isStem(word) || word.startsWith('-')),
);

/** Keeps every token in text that is known to be a phrase, or the code for one. */
export function keepAllWords(text: string, lexicon: Lexicon, { words }: Findings): void {
  for (const word of tokensIn(text, lexicon)) words.add(word);
}

/** The tokens of a stretch, by whether their line is at least half tokens. A `}` before it may start a half, as in `${side}-2`. */
const sortTokens = remember((stretch, lexicon) => {
  const sorted = { likely: new Set<string>(), unlikely: new Set<string>() };
  for (const line of stretch.split(/[\r\n]/)) {
    const words = line.match(WORD) ?? [];
    const tokens = words.filter((word, index) =>
      word.startsWith('-') ? index === 0 && line.startsWith('}-') : lexicon.has(word) || lexicon.isStem(word),
    );
    // The dash of a list item is no word.
    const isLikely = tokens.length * 2 >= words.filter((word) => word !== '-').length;
    for (const token of tokens) sorted[isLikely ? 'likely' : 'unlikely'].add(token);
  }
  return sorted;
});

/** A likely token is kept if quotes enclose its stretch. It is loose if they do not, and so is any other token in a string. */
function keepStretch(text: string, start: number, end: number, lexicon: Lexicon, findings: Findings): void {
  const opener = text[start - 1] ?? '';
  // Tailwind has a `duration-300` too.
  if (text[start - 2] === '=' && /(?<![\w-])class(Name)?=$/i.test(text.slice(Math.max(0, start - 12), start - 1))) {
    return;
  }
  const { likely, unlikely } = sortTokens(text.slice(opener === '}' ? start - 1 : start, end), lexicon);
  const isString = QUOTES.includes(opener) && (QUOTES.includes(text[end]!) || text[end] === '\\');
  for (const word of likely) (isString ? findings.words : findings.looseWords).add(word);
  if (isString) for (const word of unlikely) findings.looseWords.add(word);
}

/** Most text holds no token, so only the stretches around a sign of one are looked at. */
export function findStrayWords(text: string, lexicon: Lexicon, findings: Findings): void {
  const { sign } = lexicon;
  let end = 0;
  for (sign.lastIndex = 0; sign.test(text); sign.lastIndex = end) {
    let start = sign.lastIndex;
    while (start > end && IS_IN_STRETCH[text.charCodeAt(start - 1)]) start -= 1;
    STRETCH.lastIndex = start;
    STRETCH.test(text);
    end = STRETCH.lastIndex;
    keepStretch(text, start, end, lexicon, findings);
  }
}
