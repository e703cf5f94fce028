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
  if (typeof amount !== 'string') {
    return amount.map(([name, value]) => [variable(name), value.replaceAll(SHARE, share)]);
  }
  const value = valueOf(UTILITIES[utility]!, amount);
  return variables.map((name, index) => [variable(name), factors ? `calc(${value} * ${factors[index]})` : value]);
}

/** The bare token, the listed levels, and then all other levels. */
function levelRank({ utility, level }: Token): number {
  const levels = scaleOf(utility)?.levels ?? [];
  const rank = levels.findIndex(([name]) => name === level);
  return level && rank < 0 ? levels.length : rank;
}

/** By code unit, so that a sheet is the same in every locale. */
function compare(a = '', b = ''): number {
  if (a === b) return 0;
  return a < b ? -1 : 1;
}

/** Sorts the tokens of one breakpoint in rising precedence, which is their order in a sheet. */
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
  const subject = ({ breakpoint, mode, utility }: Token): string =>
    `${breakpoint} ${mode} ${UTILITIES[utility]!.variables.join()}`;
  if (new Set(tokens.map(subject)).size === tokens.length) return [];
  const winners = new Map([...tokens].sort(byPrecedence).map((token) => [subject(token), token]));
  return tokens.flatMap((token) => {
    const winner = winners.get(subject(token))!;
    return winner.text === token.text ? [] : { loser: token, winner, kind: 'cancels' as const };
  });
}

/** The attention words that do not fade by themselves. */
const movesAndReturns = ({ utility, amount }: Token): boolean =>
  UTILITIES[utility]!.variables.join() === 'ease-duration' && !new Map(amount as Declaration[]).has('opacity');

/** An attention word also plays the other words there and back. Where that pose is invisible, the element blinks. */
function blinkingTokens(tokens: Token[]): Clash[] {
  const fades = tokens.filter(({ utility, level = '100%' }) => utility === 'fade' && level === '100%');
  return fades.flatMap((loser) => {
    const isBeside = ({ breakpoint, mode }: Token): boolean => breakpoint === loser.breakpoint && mode === loser.mode;
    const winner = tokens.find((token) => isBeside(token) && movesAndReturns(token));
    return winner ? { loser, winner, kind: 'blinks' as const } : [];
  });
}

/** The tokens of a phrase that do not do what their author will have meant. */
export const clashesIn = (tokens: Token[]): Clash[] => [...cancelledTokens(tokens), ...blinkingTokens(tokens)];
