// Judging the literal text of a phrase.
import { clashesIn } from '../../vocabulary/cascade.js';
import { explainClash } from '../../vocabulary/explain.js';
import { parseToken } from '../../vocabulary/token.js';
import { namesInTemplate } from '../flow/names.js';
import type { Lexicon } from '../lexicon.js';
import type { Findings, Suspect } from './findings.js';
import type { Locate } from './locator.js';
import type { Literal } from './phrases.js';
import { HOLE } from './quoted.js';
import { remember } from './remember.js';

/** Signs of a template language whose expressions have no clear end: `@Model.Effect`, `$effect`, `%s`, `' + a + '`. */
const OPEN_TEMPLATE = /[$@#<>|\\+*=~^&"'`[]|(^|[\s-])%|__/;

/** A value in brackets is one word even with spaces in it, which are then its mistake. */
const WORD = /[\w-]{1,40}-\[[^[\]]{1,200}\](?!\S)|\S+/g;

interface Verdict {
  /** Whether words may come from elsewhere. */
  isDynamic: boolean;
  /** The whole of it, where it is all literal. */
  phrase?: string;
  hasToken?: boolean;
  doubts: (Pick<Suspect, 'word' | 'cancelled' | 'rival'> & { offset: number })[];
}

const UNREADABLE: Verdict = { isDynamic: true, doubts: [] };

const judge = remember((masked, lexicon): Verdict => {
  // Brackets hold a value, unless a variable stands in them.
  if (OPEN_TEMPLATE.test(masked.replace(/-\[([^[\]$@'"]{1,200}\]|[^\s$@]*)/g, '-'))) {
    return UNREADABLE;
  }

  const matches = [...masked.matchAll(WORD)];
  const words = matches.map(([word]) => word);
  const isWhole = !masked.includes(HOLE);
  // Template tags may keep two tokens apart, as in `{% if a %} up {% else %} down {% endif %}`.
  const clashes = isWhole ? clashesIn(words.flatMap((word) => parseToken(word) ?? [])) : [];
  const doubts = matches.flatMap(({ 0: word, index: offset }) => {
    const clash = clashes.find(({ loser }) => loser.text === word);
    if (clash) return { word, offset, cancelled: explainClash(clash), rival: clash.winner.text };
    const isUnknown = !word.includes(HOLE) && /[a-z\d]/i.test(word) && !lexicon.has(word);
    return isUnknown ? { word, offset } : [];
  });
  return {
    isDynamic: !isWhole,
    phrase: isWhole ? words.join(' ') : undefined,
    hasToken: words.some(lexicon.has),
    doubts,
  };
});

export function judgeLiteral(
  { quoted, isSurelyPhrase }: Literal,
  text: string,
  lexicon: Lexicon,
  findings: Findings,
  locate: Locate,
): void {
  const { isDynamic, phrase, hasToken, doubts } = quoted.isClosed ? judge(quoted.masked, lexicon) : UNREADABLE;
  if (isDynamic) for (const name of namesInTemplate(text, quoted, lexicon)) findings.sources.add(name);
  if (phrase) findings.phrases.add(phrase);
  for (const { offset, ...doubt } of doubts) {
    const place = locate(quoted.start + offset);
    if (place) findings.suspects.push({ ...place, ...doubt, mayBeUnrelated: !isSurelyPhrase && !hasToken });
  }
}
