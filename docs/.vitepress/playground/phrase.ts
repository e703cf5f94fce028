// Reading and editing the phrase that is being typed.
import { byPrecedence, cancelledTokens, variablesOf } from '../../../src/vocabulary/cascade.js';
import { explainCancelled, explainUnknown, explainUnlisted } from '../../../src/vocabulary/explain.js';
import { allTokens, INHERIT, inMode, parseToken, wordsOf } from '../../../src/vocabulary/token.js';
import type { Token } from '../../../src/vocabulary/types.js';

export interface Remark {
  word: string;
  message: string;
  /** What the word should become; empty to remove it. */
  mend?: string;
}

export const tokensIn = (phrase: string): Token[] =>
  [...new Set(wordsOf(phrase))].flatMap((word) => parseToken(word) ?? []);

export function remarksOn(phrase: string): Remark[] {
  const tokens = tokensIn(phrase);
  const unknown = [...new Set(wordsOf(phrase))].filter((word) => word !== INHERIT && !parseToken(word));
  return [
    ...unknown.slice(0, 5).map((word) => {
      const { message, suggestion } = explainUnknown(word, []);
      return { word, message, mend: suggestion };
    }),
    ...cancelledTokens(tokens).map((clash) => ({ word: clash.loser.text, message: explainCancelled(clash), mend: '' })),
    ...tokens
      .filter(({ inFullSheet }) => !inFullSheet)
      .map(({ text }) => ({ word: text, message: explainUnlisted(text, []) })),
  ];
}

export const replaceWord = (phrase: string, word: string, replacement: string): string =>
  wordsOf(
    wordsOf(phrase)
      .map((each) => (each === word ? replacement : each))
      .join(' '),
  ).join(' ');

/** Adds a utility in place of those it would cancel, or takes it out if it is there. */
export function toggleUtility(phrase: string, utility: string, mode?: string): string {
  const tokens = tokensIn(phrase);
  const present = tokens.filter((token) => token.utility === utility && token.mode === mode);
  const added = parseToken(inMode(utility, mode))!;
  const removed = present.length > 0 ? present : tokens.filter((token) => cancelledTokens([token, added]).length > 0);
  const kept = wordsOf(phrase).filter((word) => !removed.some(({ text }) => text === word));
  return [...kept, ...(present.length > 0 ? [] : [added.text])].join(' ');
}

/** Tokens that start with what was typed, then those that contain it. */
export function completionsFor(typed: string): string[] {
  const text = typed.toLowerCase();
  const matches = allTokens().filter((token) => token.includes(text) && token !== typed);
  const rank = (token: string): number => (token.startsWith(text) ? 0 : 2) + (parseToken(token)!.level ? 1 : 0);
  return matches.sort((a, b) => rank(a) - rank(b)).slice(0, 30);
}

/** The attribute and style that play a phrase with the full sheet, in which a value of one's own is a variable. */
export function toAttributes(phrase: string): { xyz: string; style: Record<string, string> } {
  const tokens = tokensIn(phrase).sort(byPrecedence);
  const winners = new Map(
    tokens.flatMap((token) => variablesOf(token).map(([name, value]) => [name, { value, token }] as const)),
  );
  const unlisted = [...winners].filter(([, { token }]) => !token.inFullSheet);
  return {
    xyz: tokens.map(({ text, utility, mode, inFullSheet }) => (inFullSheet ? text : inMode(utility, mode))).join(' '),
    style: Object.fromEntries(unlisted.map(([name, { value }]) => [name, value])),
  };
}
