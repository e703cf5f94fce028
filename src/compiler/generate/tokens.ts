// The rules for a project's tokens.
import { byPrecedence, variablesOf } from '../../vocabulary/cascade.js';
import { MODES, UTILITIES } from '../../vocabulary/tables.generated.js';
import { formsOf, parseToken, yields } from '../../vocabulary/token.js';
import type { Declaration, Token } from '../../vocabulary/types.js';
import type { Lexicon } from '../lexicon.js';
import { rule, type Rule } from './rules.js';

/** Like `switch-on` in scss/_effects.scss. A filter with no amount changes nothing, so it is on in every mode. */
function switchesOf({ utility, mode }: Token): Declaration[] {
  const { effect } = UTILITIES[utility]!;
  if (!effect) return [];
  const modes = mode && effect !== 'filter' ? [mode] : MODES;
  const switches = modes.map((mode): Declaration => [`--_xyz-${mode}-${effect}`, `, xyz-${mode}-${effect}`]);
  return effect === 'filter' ? switches : [...switches, ['interpolate-size', 'allow-keywords']];
}

export const selectorOf = (word: string): string => `[xyz~="${word}"]`;

const ruleFor = (word: string, tokens: Token[]): Rule =>
  rule(selectorOf(word), [...new Map(tokens.flatMap((token) => [...variablesOf(token), ...switchesOf(token)]))]);

/** Named phrases come first, so that a token written beside one beats it. */
export function tokenRules(words: Set<string>, { named }: Lexicon, ownTokens: Set<string>): Rule[] {
  const own = new Set([...named.keys(), ...[...ownTokens].flatMap(formsOf)]);
  const tokens = [...words]
    .flatMap((word) => parseToken(word) ?? [])
    .filter((token) => !(yields(token) && own.has(token.text)))
    .sort(byPrecedence);
  return [
    ...[...named].flatMap(([name, tokens]) => (words.has(name) ? ruleFor(name, tokens) : [])),
    ...tokens.map((token) => ruleFor(token.text, [token])),
  ];
}
