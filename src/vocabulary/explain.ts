// The wording of what is wrong with a phrase: the same in a build, in the console and in the playground.
import { atBreakpoint, PREFIXES, splitBreakpoint } from './breakpoints.js';
import { tokensMeaning } from './meanings.js';
import { nearest } from './nearest.js';
import { POINTER_STATES, UTILITIES } from './tables.generated.js';
import {
  allPointerTokens,
  allTokens,
  followsPointer,
  formsOf,
  hasForm,
  INHERIT,
  inMode,
  parseToken,
  partsOf,
  valueProblem,
  yields,
} from './token.js';
import type { Clash, Token } from './types.js';

export interface Explanation {
  message: string;
  suggestion?: string;
  /** Whether the word is surely meant as a token. */
  isClose: boolean;
}

const shorten = (word: string): string => (word.length > 60 ? `${word.slice(0, 60)}…` : word);

const either = (choices: string[]): string =>
  choices
    .map((choice) => `"${choice}"`)
    .join(', ')
    .replace(/, (?=[^,]*$)/, ' or ');

/** What is wrong with the start of a word, if that keeps it from being a token. */
function prefixProblem(word: string): string | undefined {
  const { rest } = splitBreakpoint(word);
  const [, prefix, after = ''] = /^([\w-]{1,20}):(.{0,60})/.exec(rest) ?? [];
  if (prefix) {
    const dashed = word.slice(0, -rest.length) + inMode(after, prefix);
    return parseToken(dashed) ? `Did you mean "${dashed}"?` : `A word takes one breakpoint: ${either(PREFIXES)}.`;
  }
  if (rest === INHERIT) return `"${INHERIT}" takes no breakpoint.`;
  const { mode, utility } = partsOf(word);
  if (!utility || hasForm(utility, mode)) return;
  return followsPointer({ mode })
    ? `"${mode}-" goes before a word that moves, turns, scales or fades, or a duration or an easing, as in "${mode}-up-1".`
    : `"${utility}" takes no mode. To skip one mode, write "${mode}-duration-0".`;
}

/** It offers only what is close in meaning or in spelling, as a far-fetched guess would send the user astray. */
function suggest(word: string, choices: string[]): Explanation {
  const problem = prefixProblem(word);
  if (problem) return { message: `unknown word "${shorten(word)}". ${problem}`, isClose: false };
  const { breakpoint, rest } = splitBreakpoint(word);
  const { choice, isClose } = nearest(rest, [...allTokens(), ...allPointerTokens(), INHERIT, ...choices]);
  const meant = tokensMeaning(rest.slice(0, 60));
  const offered = (meant.length === 0 && isClose ? [choice] : meant).map((phrase) =>
    phrase.replace(/\S+/g, (each) => atBreakpoint(each, breakpoint)),
  );
  const token = parseToken(choice);
  const advice = offered.length > 0 ? `Did you mean ${either(offered)}?` : 'The reference lists every word.';
  return {
    message: `unknown word "${shorten(word)}". ${advice}`,
    suggestion: offered[0],
    // Our newer words are close to everyday ones, as `jello` is to `hello`, and must not fail a build that passed.
    isClose: isClose && !(token && yields(token)),
  };
}

const allFormsOf = (name: string): string[] => [
  ...formsOf(name),
  ...POINTER_STATES.map((state) => inMode(name, state)),
];

/** For a sheet that is made on demand. `ownWords` are the project's own tokens. */
export function explainUnknown(word: string, ownWords: string[]): Explanation {
  const problem = valueProblem(word);
  if (problem) return { message: `bad value in "${shorten(word)}": ${problem}.`, isClose: true };
  // `duraton-12` is nearest to a token that no list holds.
  const level = /-([\d.]+%?|\[.*)$/.exec(word.slice(0, 60))?.[0];
  const unlisted = level ? Object.keys(UTILITIES).flatMap((utility) => allFormsOf(utility + level)) : [];
  return suggest(word, [...ownWords, ...unlisted.filter(parseToken)]);
}

/** For the full sheet, which has the listed levels only. */
export const explainUnlisted = (word: string, ownWords: string[]): string =>
  parseToken(word) ? `"${shorten(word)}" needs the on-demand stylesheet.` : suggest(word, ownWords).message;

/** For a word of the full sheet that the page's sheet does not have. */
export const explainLacking = ({ text, mode }: Token): string =>
  `the stylesheet on this page has no rule for "${text}". ` +
  (mode ? 'xyz.lite.min.css has no in-, out-, appear-, hover- or press- words. ' : '') +
  'Link xyz.min.css, or run the xyz-motion command again.';

export const explainClash = ({ loser, winner, kind }: Clash): string =>
  kind === 'blinks'
    ? `"${loser.text}" beside "${winner.text}" makes the element blink, because "${winner.text}" also plays the other words there and back. Put "${winner.text}" on an element inside it, or use "flash" to blink on purpose.`
    : `"${loser.text}" and "${winner.text}" cancel each other, and "${winner.text}" wins. Remove one, or give each a mode, as in "in-" and "out-".`;
