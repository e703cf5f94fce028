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
  { name: 'transform', meaning: 'Replaces the whole composed transform.', hasModes: true },
  { name: 'keyframes', meaning: 'Your own keyframes, played beside the shared ones.', hasModes: true },
  { name: 'keyframes-default', meaning: 'Your own keyframes, wherever a phrase names none.', hasModes: true },
  { name: 'index', meaning: 'Position in a stagger, from 0.', hasModes: false },
  { name: 'index-rev', meaning: 'Position in a stagger from the end, from 0.', hasModes: false },
  { name: 'start-offset', meaning: 'Starts that fraction of the way through delay plus duration.', hasModes: false },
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
  { name: 'hover-duration-default', meaning: 'The duration of hover- and press- words, 0.2s.', hasModes: false },
  { name: 'hover-ease-default', meaning: 'The easing of hover- and press- words, ease-out.', hasModes: false },
  {
    name: 'hover-transition',
    meaning: 'The transition of hover- and press- words, to add to your own.',
    hasModes: false,
  },
];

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
      meaning: `Set by ${[...utilities].join(', ')}.`,
      hasModes: true,
    })),
    ...Object.entries(SCALES).map(([name, scale]) => ({
      name: `${name}-default`,
      meaning: `The default of the ${name} scale, ${scale.default}.`,
      hasModes: isRead(`--xyz-${MODES[0]}-${name}-default`),
    })),
    ...OTHERS,
  ];
}
