// Reading and editing the phrase that is being typed.
import { pointerRules } from '../../../src/compiler/generate/pointer.js';
import { print } from '../../../src/compiler/generate/rules.js';
import { meaningsOf, tokenRules } from '../../../src/compiler/generate/tokens.js';
import { createLexicon } from '../../../src/compiler/lexicon.js';
import { atBreakpoint, splitBreakpoint } from '../../../src/vocabulary/breakpoints.js';
import { byPrecedence, cancelledTokens, clashesIn, variablesOf } from '../../../src/vocabulary/cascade.js';
import { explainClash, explainUnknown, explainUnlisted } from '../../../src/vocabulary/explain.js';
import {
  allPointerTokens,
  allTokens,
  followsPointer,
  INHERIT,
  inMode,
  parseToken,
  wordsOf,
} from '../../../src/vocabulary/token.js';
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
    ...clashesIn(tokens).map((clash) => ({ word: clash.loser.text, message: explainClash(clash), mend: '' })),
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
  const present = tokens.filter((token) => token.utility === utility && token.mode === mode && !token.breakpoint);
  // A whole default step would be too much for a hover.
  const smallStep = followsPointer({ mode }) ? parseToken(`${mode}-${utility}-1`) : undefined;
  const added = smallStep ?? parseToken(inMode(utility, mode))!;
  const removed = present.length > 0 ? present : tokens.filter((token) => cancelledTokens([token, added]).length > 0);
  const kept = wordsOf(phrase).filter((word) => !removed.some(({ text }) => text === word));
  return [...kept, ...(present.length > 0 ? [] : [added.text])].join(' ');
}

/** Tokens that start with what was typed, then those that contain it. */
export function completionsFor(typed: string): string[] {
  const { breakpoint, rest: text } = splitBreakpoint(typed.toLowerCase());
  const choices = new Set([...allTokens(), ...allPointerTokens()].filter((token) => !token.includes(':')));
  const matches = [...choices].filter((token) => token.includes(text) && atBreakpoint(token, breakpoint) !== typed);
  const rank = (token: string): number => (token.startsWith(text) ? 0 : 2) + (parseToken(token)!.level ? 1 : 0);
  const best = matches.sort((a, b) => rank(a) - rank(b)).slice(0, 30);
  return best.map((token) => atBreakpoint(token, breakpoint));
}

const LEXICON = createLexicon();

/** The rules for the breakpoint, hover and press words of a phrase, most of which the full sheet lacks. */
export function extraRulesFor(phrase: string): string {
  const extra = tokensIn(phrase).filter((token) => token.breakpoint ?? followsPointer(token));
  const meanings = meaningsOf(new Set(extra.map(({ text }) => text)), LEXICON, new Set());
  return print([...pointerRules(meanings), ...tokenRules(meanings, LEXICON)]);
}

/** The attribute and style that play a phrase with the full sheet, in which a value of one's own is a variable. */
export function toAttributes(phrase: string): { xyz: string; style: Record<string, string> } {
  const tokens = tokensIn(phrase).sort(byPrecedence);
  const winners = new Map(
    tokens
      .filter(({ breakpoint }) => !breakpoint)
      .flatMap((token) => variablesOf(token).map(([name, value]) => [name, { value, token }] as const)),
  );
  const unlisted = [...winners].filter(([, { token }]) => !token.inFullSheet);
  return {
    xyz: tokens
      .map((token) => (token.inFullSheet || token.breakpoint ? token.text : inMode(token.utility, token.mode)))
      .join(' '),
    style: Object.fromEntries(unlisted.map(([name, { value }]) => [name, value])),
  };
}
