// The vocabulary in prose, for editors and for the reference.
import { variablesOf } from './cascade.js';
import { MODES, SCALES, UTILITIES } from './tables.generated.js';
import { parseToken, tokensOf } from './token.js';
import type { Token } from './types.js';

/** Nobody reads the stops of an easing, or how a duration allows for a rest. */
export const shorten = (value: string): string =>
  value.replace(/^linear\(.*/, 'linear(…)').replace(/^calc\(([\d.]+s) \/.*/, '$1');

/** What a token sets, as CSS. */
export const describeToken = (token: Token): string =>
  variablesOf(token)
    .map(([name, value]) => `${name}: ${shorten(value)}`)
    .join('; ');

export interface Variable {
  /** Without `--xyz-`. */
  name: string;
  meaning: string;
  /** Whether it also exists as `--xyz-in-NAME`, and so on. */
  hasModes: boolean;
}

/** The variables that no token sets. */
const OTHERS: Variable[] = [
  { name: 'transform', meaning: 'Replaces the whole transform that the words describe.', hasModes: true },
  { name: 'keyframes', meaning: 'Your own keyframes, which play together with the built-in ones.', hasModes: true },
  { name: 'keyframes-default', meaning: 'Your own keyframes, for every element that names none.', hasModes: true },
  { name: 'index', meaning: 'The position of the element in a stagger, counted from 0.', hasModes: false },
  { name: 'index-rev', meaning: 'The position of the element in a stagger, counted from the end.', hasModes: false },
  {
    name: 'start-offset',
    meaning: 'Starts the animation part of the way through its delay and duration, from 0 to 1.',
    hasModes: false,
  },
  {
    name: 'motion',
    meaning: 'Multiplies all times: 0 for no motion, 4 for slow motion. The word still sets it to 0.',
    hasModes: false,
  },
  { name: 'resize', meaning: 'With 0, a list takes its new size at once.', hasModes: false },
  {
    name: 'scroll-range',
    meaning: 'The animation-range of xyz-scroll, xyz-scroll-page and xyz-parallax.',
    hasModes: false,
  },
  {
    name: 'hover-duration-default',
    meaning: 'The duration of hover- and press- words, which is 0.2s.',
    hasModes: false,
  },
  { name: 'hover-ease-default', meaning: 'The easing of hover- and press- words, which is ease-out.', hasModes: false },
  {
    name: 'hover-transition',
    meaning: 'The transition of hover- and press- words, to add to your own.',
    hasModes: false,
  },
];

/** The words that take their levels from a scale. */
export const usersOf = (scale: string): string[] =>
  Object.keys(UTILITIES).filter((name) => UTILITIES[name]!.scale === scale);

/** `isRead` tells whether the stylesheet reads a variable, given its full name. */
export function describeVariables(isRead: (name: string) => boolean): Variable[] {
  const setters = new Map<string, Set<string>>();
  for (const token of Object.keys(UTILITIES)
    .filter((name) => !UTILITIES[name]!.spreads)
    .flatMap(tokensOf)
    .map(parseToken) as Token[]) {
    for (const [name] of variablesOf(token)) {
      setters.set(name, (setters.get(name) ?? new Set<string>()).add(token.utility));
    }
  }
  for (const { name } of OTHERS) setters.delete(`--xyz-${name}`);
  return [
    ...[...setters].map(([name, utilities]) => ({
      name: name.slice('--xyz-'.length),
      meaning: `These words set it: ${[...utilities].join(', ')}.`,
      hasModes: true,
    })),
    ...Object.entries(SCALES).map(([name, scale]) => ({
      name: `${name}-default`,
      meaning: `The default amount for ${usersOf(name).join(', ')}, which is ${scale.default}.`,
      hasModes: isRead(`--xyz-${MODES[0]}-${name}-default`),
    })),
    ...OTHERS,
  ];
}
