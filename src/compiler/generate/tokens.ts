// The rules for a project's tokens.
import { splitBreakpoint } from '../../vocabulary/breakpoints.js';
import { byPrecedence, variablesOf } from '../../vocabulary/cascade.js';
import { MODES, UTILITIES } from '../../vocabulary/tables.generated.js';
import { followsPointer, formsOf, parseToken, yields } from '../../vocabulary/token.js';
import type { Declaration, Token } from '../../vocabulary/types.js';
import type { Lexicon } from '../lexicon.js';
import { rule, type Rule } from './rules.js';

/** A word as it is written in markup, with the tokens that it stands for: itself, or those of a named phrase. */
export interface Meaning {
  word: string;
  tokens: Token[];
}

/** The words in rising precedence. Named phrases come first, so that a token written beside one beats it. */
export function meaningsOf(words: Set<string>, { named }: Lexicon, ownTokens: Set<string>): Meaning[] {
  const own = new Set([...named.keys(), ...[...ownTokens].flatMap(formsOf)]);
  const sorted = [...words].sort();
  const phrases = [...named].flatMap(([name, tokens]) =>
    sorted.filter((word) => splitBreakpoint(word).rest === name).map((word) => ({ word, tokens })),
  );
  const tokens = sorted
    .flatMap((word) => parseToken(word) ?? [])
    .filter((token) => !(yields(token) && own.has(splitBreakpoint(token.text).rest)))
    .sort(byPrecedence);
  return [...phrases, ...tokens.map((token) => ({ word: token.text, tokens: [token] }))];
}

/** Like `switch-on` in scss/_effects.scss. A filter with no amount changes nothing, so it is on in every mode. */
function switchesOf({ utility, mode }: Token): Declaration[] {
  const { effect } = UTILITIES[utility]!;
  if (!effect || followsPointer({ mode })) return [];
  const modes = mode && effect !== 'filter' ? [mode] : MODES;
  const switches = modes.map((mode): Declaration => [`--_xyz-${mode}-${effect}`, `, xyz-${mode}-${effect}`]);
  return /height|width/.test(effect) ? [...switches, ['interpolate-size', 'allow-keywords']] : switches;
}

export const selectorOf = (word: string): string => `[xyz~="${word}"]`;

const ruleFor = (word: string, tokens: Token[]): Rule =>
  rule(selectorOf(word), [...new Map(tokens.flatMap((token) => [...variablesOf(token), ...switchesOf(token)]))]);

/** What the words set at one breakpoint, or with none, at all widths. */
function rulesAt(breakpoint: string | undefined, meanings: Meaning[], { queries }: Lexicon): Rule[] {
  const within = (prefix: string | undefined, rules: Rule[]): Rule[] =>
    prefix && rules.length > 0 ? [{ prelude: `@media ${queries.get(prefix)}`, declarations: [], rules }] : rules;

  const rules = meanings.flatMap(({ word, tokens }) => {
    // In `md:pop`, the named phrase may have a breakpoint of its own as well.
    const outer = splitBreakpoint(word).breakpoint;
    const here = tokens.filter((token) => (token.breakpoint ?? outer) === breakpoint);
    return here.length > 0 ? within(outer === breakpoint ? undefined : outer, [ruleFor(word, here)]) : [];
  });
  return within(breakpoint, rules);
}

export const tokenRules = (meanings: Meaning[], lexicon: Lexicon): Rule[] =>
  [undefined, ...lexicon.queries.keys()].flatMap((breakpoint) => rulesAt(breakpoint, meanings, lexicon));
