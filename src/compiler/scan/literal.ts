// Judging the literal text of a phrase.
import { cancelledTokens } from '../../vocabulary/cascade.js';
import { explainCancelled } from '../../vocabulary/explain.js';
import { parseToken } from '../../vocabulary/token.js';
import type { Lexicon } from '../lexicon.js';
import type { Findings } from './findings.js';
import type { Locate } from './locator.js';
import type { Literal } from './phrases.js';
import { HOLE } from './quoted.js';

/** Signs of a template language whose expressions have no clear end: `@Model.Effect`, `$effect`, `%s`, `' + a + '`. */
const OPEN_TEMPLATE = /[$@#<>|\\+*=~^&"'`[]|(^|[\s-])%|__/;

/** A value in brackets is one word even with spaces in it, which are then its mistake. */
const WORD = /[\w-]{1,40}-\[[^[\]]{1,200}\](?!\S)|\S+/g;

export function judgeLiteral(literal: Literal, lexicon: Lexicon, findings: Findings, locate: Locate): void {
  const { masked, start, isClosed, isSurelyPhrase } = literal;
  // Brackets hold a value, unless a variable stands in them.
  if (!isClosed || OPEN_TEMPLATE.test(masked.replace(/-\[([^[\]$@'"]{1,200}\]|[^\s$@]*)/g, '-'))) {
    findings.isDynamic = true;
    return;
  }

  const words = [...masked.matchAll(WORD)];
  const isWhole = !masked.includes(HOLE);
  const unknown = words.filter(([word]) => !word.includes(HOLE) && /[a-z\d]/i.test(word) && !lexicon.has(word));
  if (!isWhole) findings.isDynamic = true;
  else if (words.length > 0) findings.phrases.add(words.map(([word]) => word).join(' '));

  const mayBeUnrelated = !isSurelyPhrase && !words.some(([word]) => lexicon.has(word));
  // Template tags may keep two tokens apart, as in `{% if a %} up {% else %} down {% endif %}`.
  const clashes = isWhole ? cancelledTokens(words.flatMap(([word]) => parseToken(word) ?? [])) : [];
  if (unknown.length === 0 && clashes.length === 0) return;
  for (const match of words) {
    const [word] = match;
    const clash = clashes.find(({ loser }) => loser.text === word);
    if (!clash && !unknown.includes(match)) continue;
    const place = locate(start + match.index);
    const loss = clash && { cancelled: explainCancelled(clash), rival: clash.winner.text };
    if (place) findings.suspects.push({ ...place, word, mayBeUnrelated, ...loss });
  }
}
