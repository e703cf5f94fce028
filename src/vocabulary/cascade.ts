// What tokens set, and which of them wins.
import { UTILITIES } from './tables.generated.js';
import { inMode, scaleOf } from './token.js';
import type { Clash, Declaration, Token, Utility } from './types.js';

const SHARE = 'var(--xyz-rhythm-share, 1)';

function valueOf({ base, sign }: Utility, amount: string): string {
  if (base) return `calc(${base} ${sign < 0 ? '-' : '+'} ${amount})`;
  return sign < 0 ? `calc(${amount} * -1)` : amount;
}

/** The `--xyz-*` variables that a token sets. */
export function variablesOf({ utility, mode, amount }: Token): Declaration[] {
  const { variables, factors } = UTILITIES[utility]!;
  const variable = (name: string): string => `--xyz-${inMode(name, mode)}`;
  // A rhythm reads the `rest` of its own mode first.
  const share = mode ? `var(${variable('rhythm-share')}, ${SHARE})` : SHARE;
  if (typeof amount !== 'string') return amount.map(([name, value]) => [variable(name), value.replace(SHARE, share)]);
  const value = valueOf(UTILITIES[utility]!, amount);
  return variables.map((name, index) => [variable(name), factors ? `calc(${value} * ${factors[index]})` : value]);
}

/** The bare token, the listed levels, and then all other levels. */
function levelRank({ utility, level, inFullSheet }: Token): number {
  const levels = scaleOf(utility)?.levels ?? [];
  return inFullSheet ? levels.findIndex(([name]) => name === level) : levels.length;
}

/** By code unit, so that a sheet is the same in every locale. */
function compare(a = '', b = ''): number {
  if (a === b) return 0;
  return a < b ? -1 : 1;
}

/** Sorts tokens in rising precedence, which is their order in a sheet. */
export function byPrecedence(a: Token, b: Token): number {
  const utilities = Object.keys(UTILITIES);
  return (
    utilities.indexOf(a.utility) - utilities.indexOf(b.utility) ||
    compare(a.mode, b.mode) ||
    levelRank(a) - levelRank(b) ||
    compare(a.text, b.text)
  );
}

/** The tokens of a phrase that lose to another which sets the very same thing. */
export function cancelledTokens(tokens: Token[]): Clash[] {
  const subject = ({ mode, utility }: Token): string => `${mode} ${UTILITIES[utility]!.variables.join()}`;
  if (new Set(tokens.map(subject)).size === tokens.length) return [];
  const winners = new Map([...tokens].sort(byPrecedence).map((token) => [subject(token), token]));
  return tokens.flatMap((token) => {
    const winner = winners.get(subject(token))!;
    return winner.text === token.text ? [] : { loser: token, winner };
  });
}
