// The wording of what is wrong with a phrase: the same in a build, in the console and in the playground.
import { tokensMeaning } from './meanings.js';
import { nearest } from './nearest.js';
import { UTILITIES } from './tables.generated.js';
import { allTokens, formsOf, INHERIT, parseToken, valueProblem, yields } from './token.js';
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

/** It offers only what is close in meaning or in spelling, as a far-fetched guess would send the user astray. */
function suggest(word: string, choices: string[]): Explanation {
  const { choice, isClose } = nearest(word, [...allTokens(), INHERIT, ...choices]);
  const meant = tokensMeaning(word.slice(0, 60));
  const offered = meant.length === 0 && isClose ? [choice] : meant;
  const token = parseToken(choice);
  const advice = offered.length > 0 ? `Did you mean ${either(offered)}?` : 'The reference lists every word.';
  return {
    message: `unknown token "${shorten(word)}". ${advice}`,
    suggestion: offered[0],
    // Our newer words are close to everyday ones, as `jello` is to `hello`, and must not fail a build that passed.
    isClose: isClose && !(token && yields(token)),
  };
}

/** For a sheet that is made on demand. `ownWords` are the project's own tokens. */
export function explainUnknown(word: string, ownWords: string[]): Explanation {
  const problem = valueProblem(word);
  if (problem) return { message: `bad value in "${shorten(word)}": ${problem}.`, isClose: true };
  // `duraton-12` is nearest to a token that no list holds.
  const level = /-([\d.]+%?|\[.*)$/.exec(word.slice(0, 60))?.[0];
  const unlisted = level ? Object.keys(UTILITIES).flatMap((utility) => formsOf(utility + level)) : [];
  return suggest(word, [...ownWords, ...unlisted.filter(parseToken)]);
}

/** For the full sheet, which has the listed levels only. */
export const explainUnlisted = (word: string, ownWords: string[]): string =>
  parseToken(word) ? `"${shorten(word)}" needs the on-demand stylesheet.` : suggest(word, ownWords).message;

/** For a word of the full sheet that the page's sheet does not have. */
export const explainLacking = ({ text, mode }: Token): string =>
  `the stylesheet on this page has no rule for "${text}". ` +
  (mode ? 'xyz.lite.min.css has no in-, out- or appear- words. ' : '') +
  'Link xyz.min.css, or run the xyz-motion command again.';

export const explainCancelled = ({ loser, winner }: Clash): string =>
  `"${loser.text}" and "${winner.text}" cancel each other, and "${winner.text}" wins. Remove one, or give each a mode, as in "in-" and "out-".`;
