// What people write when they guess at a word, or bring one from another library.
import { MODES, POINTER_STATES, SCALES, UTILITIES } from './tables.generated.js';
import { inMode, parseToken, splitMode } from './token.js';

const DIRECTIONS = ['up', 'down', 'left', 'right'];

const SYNONYMS: Record<string, string[]> = {
  top: ['up'],
  bottom: ['down'],
  slide: DIRECTIONS,
  move: DIRECTIONS,
  translate: DIRECTIONS,
  scale: ['small', 'big'],
  zoom: ['small', 'big'],
  shrink: ['small'],
  grow: ['big'],
  large: ['big'],
  opacity: ['fade'],
  turn: ['rotate-left', 'rotate-right'],
  collapse: ['expand-height', 'expand-width'],
  loop: ['iterate-infinite'],
  repeat: ['iterate'],
  speed: ['duration'],
  wait: ['delay'],
  lift: ['up'],
  mask: ['masked'],
  none: ['still'],
};

/** The utilities that start with a word, as the four flips do with `flip`, or else those that have it as a level. */
function relativesOf(word: string): string[] {
  const names = Object.keys(UTILITIES);
  const family = names.filter((name) => name.startsWith(`${word}-`));
  const hasLevel = (name: string): boolean =>
    /^[a-z]/.test(word) && SCALES[name]?.levels.some(([level]) => level === word) === true;
  return family.length > 0 ? family : names.filter(hasLevel).map((name) => `${name}-${word}`);
}

/** The tokens that mean what an unknown word seems to. They keep its mode and its level where they can. */
export function tokensMeaning(word: string): string[] {
  const { mode, rest } = splitMode(word.toLowerCase(), [...MODES, ...POINTER_STATES]);
  const [, name = '', level = ''] = /^(.*?)(-[\d.]+%?)?$/.exec(rest) ?? [];
  const meant = Object.hasOwn(SYNONYMS, name) ? SYNONYMS[name]! : relativesOf(name);
  if (meant.length > 0) return meant.map((token) => inMode(parseToken(token + level) ? token + level : token, mode));
  // `fade-up` is two words here.
  const words = rest.split('-');
  return words.length > 1 && words.every((each) => parseToken(each))
    ? [words.map((each) => inMode(each, mode)).join(' ')]
    : [];
}
