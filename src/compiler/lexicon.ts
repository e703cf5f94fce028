// The words that a project can use: the vocabulary, and its own named phrases.
import { byPrecedence } from '../vocabulary/cascade.js';
import { explainUnknown } from '../vocabulary/explain.js';
import { allTokens, formsOf, INHERIT, inMode, parseToken, splitMode, wordsOf, yields } from '../vocabulary/token.js';
import type { Token } from '../vocabulary/types.js';

export interface Lexicon {
  /** The tokens that each form of each named phrase stands for, in rising precedence. */
  named: Map<string, Token[]>;
  /** Every word that needs no value of the user's. */
  listed: string[];
  has: (word: string) => boolean;
  /** Whether some listed word starts with this, as `duration-` in `duration-${time}`. */
  isStem: (text: string) => boolean;
  /** Finds the start of every word and stem, a half after `}`, and the dash before a value in brackets. */
  sign: RegExp;
}

/** A phrase as it is in one mode: the tokens for other modes drop out, and those for this one beat the plain ones. */
function narrow(tokens: Token[], mode?: string): Token[] {
  if (!mode) return tokens;
  return [undefined, mode].flatMap((own) =>
    tokens.filter((token) => token.mode === own).map((token) => ({ ...token, mode })),
  );
}

function expand(phrases: Record<string, string>, name: string, within: string[] = []): Token[] {
  const fail = (reason: string): never => {
    throw new Error(`xyz: in the named phrase "${name}": ${reason}`);
  };
  if (within.includes(name)) fail(`it contains itself (${[...within, name].join(' → ')}). Spell one of them out.`);
  const words = wordsOf(phrases[name]!);
  const isNamed = (word: string): boolean => Object.hasOwn(phrases, splitMode(word).rest);
  const own = words
    .filter((word) => !isNamed(word))
    .map((word) =>
      word === INHERIT
        ? fail('"inherit" works only in the attribute itself. Write it there, beside the name.')
        : (parseToken(word) ?? fail(explainUnknown(word, Object.keys(phrases)).message)),
    );
  const borrowed = words
    .filter(isNamed)
    .map(splitMode)
    .flatMap(({ mode, rest }) => narrow(expand(phrases, rest, [...within, name]), mode));
  return [...borrowed, ...own.sort(byPrecedence)];
}

function checkName(name: string): void {
  if (!/^[a-z][\w-]*(?<!-)$/i.test(name)) {
    throw new Error(`xyz: bad phrase name "${name}"; use letters, digits and dashes, starting with a letter.`);
  }
  const token = parseToken(name);
  if (name === INHERIT || (token && !yields(token)) || splitMode(name).mode) {
    throw new Error(`xyz: the phrase name "${name}" is a token already, or starts with a mode. Pick another name.`);
  }
}

export function createLexicon(phrases: Record<string, string> = {}): Lexicon {
  const named = new Map<string, Token[]>();
  Object.keys(phrases).forEach(checkName);
  for (const name of Object.keys(phrases)) {
    const tokens = expand(phrases, name);
    for (const { mode } of formsOf(name).map(splitMode)) named.set(inMode(name, mode), narrow(tokens, mode));
  }
  const listed = [...allTokens(), INHERIT, ...named.keys()];
  const words = new Set(listed);
  const stems = new Set(
    listed.flatMap((word) => [...word.matchAll(/-/g)].map(({ index }) => word.slice(0, index + 1))),
  );
  const starts = new Set(listed.map((word) => word.split('-')[0]));
  return {
    named,
    sign: new RegExp(String.raw`\b(?:${[...starts].join('|')})\b|\}-|-(?=\[)`, 'g'),
    listed,
    has: (word) => words.has(word) || (/[\d%\]]$/.test(word) && parseToken(word) !== undefined),
    isStem: (text) => stems.has(text),
  };
}
