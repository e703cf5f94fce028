// The words that a project can use: the vocabulary, and its own named phrases.
import { queriesFor, splitBreakpoint } from '../vocabulary/breakpoints.js';
import { byPrecedence } from '../vocabulary/cascade.js';
import { explainUnknown } from '../vocabulary/explain.js';
import {
  allPointerTokens,
  allTokens,
  formsOf,
  hasForm,
  INHERIT,
  inMode,
  parseToken,
  splitMode,
  wordsOf,
  yields,
} from '../vocabulary/token.js';
import type { Token } from '../vocabulary/types.js';
import type { XyzOptions } from './options.js';

export interface Lexicon {
  /** The tokens that each form of each named phrase stands for, in rising precedence. */
  named: Map<string, Token[]>;
  /** Each breakpoint prefix with its media query, in rising precedence. */
  queries: Map<string, string>;
  /** Every word that needs no value of the user's. Any of them can follow a breakpoint. */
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
    tokens.filter((token) => token.mode === own && hasForm(token.utility, mode)).map((token) => ({ ...token, mode })),
  );
}

function expand(phrases: Record<string, string>, name: string, within: string[] = []): Token[] {
  const fail = (reason: string): never => {
    throw new Error(`xyz: in the named phrase "${name}": ${reason}`);
  };
  if (within.includes(name)) fail(`it contains itself (${[...within, name].join(' → ')}). Spell one of them out.`);
  const words = wordsOf(phrases[name]!);
  const isNamed = (word: string): boolean => Object.hasOwn(phrases, splitMode(splitBreakpoint(word).rest).rest);
  const own = words
    .filter((word) => !isNamed(word))
    .map((word) =>
      word === INHERIT
        ? fail('"inherit" works only in the attribute itself. Write it there, beside the name.')
        : (parseToken(word) ?? fail(explainUnknown(word, Object.keys(phrases)).message)),
    );
  const borrowed = words.filter(isNamed).flatMap((word) => {
    const { breakpoint, rest: form } = splitBreakpoint(word);
    const { mode, rest } = splitMode(form);
    const tokens = narrow(expand(phrases, rest, [...within, name]), mode);
    if (breakpoint && tokens.some((token) => token.breakpoint)) {
      fail(`"${rest}" has breakpoints of its own, so it cannot follow "${breakpoint}:" here. Spell it out.`);
    }
    return tokens.map((token) => (breakpoint ? { ...token, breakpoint } : token));
  });
  return [...borrowed, ...own.sort(byPrecedence)];
}

function checkName(name: string): void {
  if (!/^[a-z][\w-]*(?<!-)$/i.test(name)) {
    throw new Error(`xyz: bad phrase name "${name}"; use letters, digits and dashes, starting with a letter.`);
  }
  const token = parseToken(name);
  if (name === INHERIT || (token && !yields(token)) || splitMode(name).mode) {
    throw new Error(`xyz: the phrase name "${name}" is already a word, or starts with a mode. Pick another name.`);
  }
}

export function createLexicon({ phrases = {}, breakpoints }: XyzOptions = {}): Lexicon {
  const named = new Map<string, Token[]>();
  Object.keys(phrases).forEach(checkName);
  for (const name of Object.keys(phrases)) {
    const tokens = expand(phrases, name);
    for (const { mode } of formsOf(name).map((form) => splitMode(form))) {
      named.set(inMode(name, mode), narrow(tokens, mode));
    }
  }
  const listed = [...new Set([...allTokens(), ...allPointerTokens(), INHERIT, ...named.keys()])];
  const words = new Set(listed);
  const stems = new Set(
    listed.flatMap((word) => [...word.matchAll(/-/g)].map(({ index }) => word.slice(0, index + 1))),
  );
  const starts = new Set(listed.map((word) => splitBreakpoint(word).rest.split('-')[0]));
  return {
    named,
    sign: new RegExp(String.raw`\b(?:${[...starts].join('|')})\b|\}-|-(?=\[)`, 'g'),
    queries: queriesFor(breakpoints),
    listed,
    has(word) {
      const { breakpoint, rest } = splitBreakpoint(word);
      if (breakpoint && (rest === INHERIT || rest.includes(':'))) return false;
      return words.has(rest) || (/[\d%\]]$/.test(word) && parseToken(word) !== undefined);
    },
    isStem(text) {
      const { breakpoint, rest } = splitBreakpoint(text);
      return breakpoint ? rest === '' || stems.has(rest) : stems.has(text) && text !== 'max-';
    },
  };
}
