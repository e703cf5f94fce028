// Finding tokens by their spelling alone, in any language.
import { PREFIX, splitBreakpoint } from '../../vocabulary/breakpoints.js';
import type { Lexicon } from '../lexicon.js';
import { note, type Findings } from './findings.js';
import { remember } from './remember.js';

/** The brackets are bounded, so that a file full of unclosed ones is still read in linear time. */
const VALUE = /(?:(?<=-)\[[^\s[\]"'`]{1,200}\])?/.source;
/** The colon after a breakpoint, but not that after a key of the same name, as in `{ md: 'left' }`. */
const COLON = `:(?<=(?<![\\w-])${PREFIX}:)(?![ \\t\\r\\n])`;
const IS_COLON = new RegExp(COLON, 'y');
/** After a `}`, a colon starts the second half of `${size}:up`. */
const WORD = new RegExp(`(?:(?<=\\}):(?=[a-z]))?[\\w%.-]+(?:${COLON}[\\w%.-]*)?${VALUE}`, 'g');

/** A stretch is bare words and the space between them, such as a string, an object's key or a value in front matter. */
const IN_STRETCH = /[\w%. \t\r\n-]/;
const STRETCH = new RegExp(`(?:${IN_STRETCH.source}+${VALUE}|${COLON})*`, 'y');
const IS_IN_STRETCH = Array.from({ length: 128 }, (_, code) => IN_STRETCH.test(String.fromCharCode(code)));

function isInStretch(text: string, offset: number): boolean {
  IS_COLON.lastIndex = offset;
  return text[offset] === ':' ? IS_COLON.test(text) : IS_IN_STRETCH[text.charCodeAt(offset)] === true;
}

const QUOTES = ['"', "'", '`'];

/** A tag of a template language, and in one, a string or a bare word that is no key. */
const TAG = /\{\{.*?\}\}|\{%.*?%\}|<[%?].*?[%?]>/gs;
const IN_TAG = /("[^"]*"|'[^']*'|`[^`]*`)|(?<![\w:-])[a-z]+(?![\w-]|\s*(?::|=>|[,}]\s*[\w})]))/g;

/** The dash that trims the space beside a tag, as in `{{- end -}}`. */
const TRIM_MARK = /(?<=\{[{%]|<%)-|(?<=\s)-(?=[}%][}>])/g;

/** A bare word in a tag is a keyword or a variable, as `end` is in Hugo's `{{ end }}`. */
const withoutKeywords = (phrase: string): string =>
  phrase
    .replace(TRIM_MARK, '')
    .replace(TAG, (tag) => tag.slice(0, -2).replace(IN_TAG, (_, string?: string) => string ?? '') + tag.slice(-2));

const tokensIn = remember((text, lexicon) =>
  (withoutKeywords(text).match(WORD) ?? [])
    // PHP and Perl join strings with a dot, and `%d` is a blank to be filled in.
    .map((word) => word.replace(/^\.+|(?<=-)%\w$/g, ''))
    .filter((word) => lexicon.has(word) || lexicon.isStem(word) || /^[-:]/.test(word)),
);

/** Keeps every token between two offsets of text that is known to be a phrase, or the code for one. */
export function keepAllWords(text: string, start: number, end: number, lexicon: Lexicon, { words }: Findings): void {
  for (const word of tokensIn(text.slice(start, end), lexicon)) note(words, word, start);
}

/** Tokens outside any phrase, which may or may not end up in one. */
export interface Stray {
  start: number;
  end: number;
  tokens: string[];
  /** Whether it is a string, with nothing else between its quotes. */
  isString: boolean;
  /** Whether it reads as a phrase and as nothing else, as `fade up` does and `left` does not. */
  isUnmistakable: boolean;
}

/** Tokens that are also classes of Tailwind's, or values in CSS. */
const OF_OTHER_TOOLS =
  /^((left|right|start|end|duration|delay|blur|grayscale|origin|perspective)(-|$)|ease(-(in|out|in-out|linear|\[.*))?$|-)/;

const isOfOtherTools = (token: string): boolean => OF_OTHER_TOOLS.test(splitBreakpoint(token).rest);

/** A lone word such as `left`, `small` or `pulse` has many other meanings in code. */
const isDistinctive = (token: string, { named }: Lexicon): boolean =>
  named.has(token) || /^(fade|stagger)$/.test(token) || (/[-:]./.test(token) && !isOfOtherTools(token));

/** The tokens on the lines that are at least half tokens. A `}` before them may start a half, as in `${side}-2`. */
const readStretch = remember((stretch, lexicon): Pick<Stray, 'tokens' | 'isUnmistakable'> => {
  const lines = stretch.split(/[\r\n]/).flatMap((line) => {
    const words = line.match(WORD) ?? [];
    const tokens = words.filter((word, index) =>
      word.startsWith('-') ? index === 0 && line.startsWith('}-') : lexicon.has(word) || lexicon.isStem(word),
    );
    // The dash of a list item is no word.
    const others = words.filter((word) => word !== '-' && !tokens.includes(word));
    return tokens.length >= others.length ? { tokens, others } : [];
  });
  const tokens = lines.flatMap((line) => line.tokens);
  const isSeveral = tokens.length > 1 && tokens.length === stretch.match(WORD)?.length;
  const isUnmistakable =
    tokens.some((token) => lexicon.has(token) && isDistinctive(token, lexicon)) ||
    (isSeveral && tokens.some((token) => !isOfOtherTools(token)));
  return { tokens, isUnmistakable };
});

const BEFORE_OTHER_STRING = /((?<![\w-])class(Name)?=\{?|[=!]==?\s*|\bcase\s+|(?<!\|)\|\s+)$/i;
const AFTER_OTHER_STRING = /^\s*([=!]==?|\|\s+["'])/;

/** A list of classes, a string that is only compared, or one in a union of types. */
const isForSomethingElse = (text: string, start: number, end: number): boolean =>
  BEFORE_OTHER_STRING.test(text.slice(Math.max(0, start - 14), start - 1)) ||
  AFTER_OTHER_STRING.test(text.slice(end + 1, end + 9));

/** Most text holds no token, so only the stretches around a sign of one are looked at. */
export function findStrays(text: string, lexicon: Lexicon, onlyStrings = false): Stray[] {
  const { sign } = lexicon;
  const strays: Stray[] = [];
  let end = 0;
  for (sign.lastIndex = 0; sign.test(text); sign.lastIndex = end) {
    let start = sign.lastIndex;
    while (start > end && isInStretch(text, start - 1)) start -= 1;
    STRETCH.lastIndex = start;
    STRETCH.test(text);
    end = STRETCH.lastIndex;

    const opener = text[start - 1] ?? '';
    const isString = QUOTES.includes(opener) && (QUOTES.includes(text[end]!) || text[end] === '\\');
    if (onlyStrings && !isString) continue;
    const read = readStretch(text.slice(opener === '}' ? start - 1 : start, end), lexicon);
    if (read.tokens.length === 0 || (isString && isForSomethingElse(text, start, end))) continue;
    strays.push({ start, end, isString, ...read });
  }
  return strays;
}
