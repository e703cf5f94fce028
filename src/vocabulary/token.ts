// Reading and listing tokens.
import { bracketedAmount, scaledAmount } from './any-value.js';
import { atBreakpoint, PREFIX, PREFIXES, splitBreakpoint } from './breakpoints.js';
import {
  MODES,
  POINTER_KINDS,
  POINTER_STATES,
  POINTER_TOKENS,
  SCALES,
  UTILITIES,
  YIELDING,
} from './tables.generated.js';
import type { Amount, Scale, Token } from './types.js';

/** The one word that is no utility: it keeps the outer context. */
export const INHERIT = 'inherit';

export const inMode = (name: string, mode?: string): string => (mode ? `${mode}-${name}` : name);

/** A name without a mode, and with each. */
export const formsOf = (name: string): string[] => [name, ...MODES.map((mode) => inMode(name, mode))];

export function splitMode(word: string, modes = MODES): { mode?: string; rest: string } {
  const mode = modes.find((mode) => word.startsWith(`${mode}-`));
  return { mode, rest: mode ? word.slice(mode.length + 1) : word };
}

export const wordsOf = (phrase: string): string[] => phrase.match(/\S+/g) ?? [];

export const scaleOf = (utility: string): Scale | undefined => SCALES[UTILITIES[utility]!.scale ?? ''];

/** A utility's tokens in the full sheet, without a mode. */
export const tokensOf = (utility: string): string[] => [
  utility,
  ...(scaleOf(utility)?.levels ?? []).map(([level]) => `${utility}-${level}`),
];

/** Whether a token is a `hover-` or `press-` word. */
export const followsPointer = ({ mode }: Pick<Token, 'mode'>): boolean => POINTER_STATES.includes(mode!);

/** Whether a utility exists in a mode, or after `hover-` or `press-`. */
export const hasForm = (utility: string, mode?: string): boolean =>
  followsPointer({ mode }) ? utility in POINTER_KINDS : !(mode && UTILITIES[utility]!.spreads);

const tokensInModes = (modes: (string | undefined)[]): string[] =>
  modes.flatMap((mode) =>
    Object.keys(UTILITIES)
      .filter((utility) => hasForm(utility, mode))
      .flatMap((utility) => tokensOf(utility).map((token) => inMode(token, mode))),
  );

let listed: string[] | undefined;

/** Every token of the full sheet, the plain forms first. */
export function allTokens(): string[] {
  const spreading = Object.keys(UTILITIES).filter((utility) => UTILITIES[utility]!.spreads);
  listed ??= [
    ...tokensInModes([undefined, ...MODES]),
    ...POINTER_TOKENS,
    ...spreading.flatMap((utility) => PREFIXES.map((prefix) => atBreakpoint(utility, prefix))),
  ];
  return listed;
}

/** The `hover-` and `press-` form of every listed level, of which the full sheet has only some. */
export const allPointerTokens = (): string[] => tokensInModes(POINTER_STATES);

function createTokenPattern(): RegExp {
  // The longest name wins: `stagger-rev-1` is no level of `stagger`.
  const names = Object.keys(UTILITIES).sort((a, b) => b.length - a.length);
  const modes = [...MODES, ...POINTER_STATES].join('|');
  return new RegExp(
    `^(?:(?<breakpoint>${PREFIX}):)?(?:(?<mode>${modes})-)?(?<utility>${names.join('|')})(?:-(?<level>.+))?$`,
  );
}

const TOKEN = /* @__PURE__ */ createTokenPattern();

/** The parts of a word that is spelled like a token, whether or not they go together. */
export const partsOf = (word: string): Partial<Pick<Token, 'breakpoint' | 'mode' | 'utility' | 'level'>> =>
  TOKEN.exec(word)?.groups ?? {};

function listedAmount(utility: string, level?: string): Amount | undefined {
  const { value, scale } = UTILITIES[utility]!;
  if (level) return new Map(scaleOf(utility)?.levels).get(level);
  return value ?? `var(--xyz-${scale}-default, ${scaleOf(utility)!.default})`;
}

function otherAmount(utility: string, level: string): string | { problem: string } | undefined {
  const scale = scaleOf(utility);
  if (!level.startsWith('[')) return scale && scaledAmount(scale, level);
  const { value } = UTILITIES[utility]!;
  if (!scale && (UTILITIES[utility]!.spreads || !/^\d+$/.test(value as string))) {
    return { problem: `"${utility}" takes no value` };
  }
  if (/^(duration|iterate|blur|perspective)$/.test(utility) && /^\[-[\d.]/.test(level)) {
    return { problem: 'it cannot be negative' };
  }
  return bracketedAmount(
    level,
    (scale?.levels ?? []).flatMap(([, amount]) => (typeof amount === 'string' ? amount : [])),
  );
}

export function parseToken(text: string): Token | undefined {
  const { breakpoint, mode, utility, level } = partsOf(text);
  if (!utility || !hasForm(utility, mode)) return;
  const listed = listedAmount(utility, level);
  const amount = listed ?? otherAmount(utility, level!);
  if (typeof amount !== 'string' && !Array.isArray(amount)) return;
  const isListedForm = !followsPointer({ mode }) || POINTER_TOKENS.includes(splitBreakpoint(text).rest);
  const inFullSheet = Boolean(listed && isListedForm && (!breakpoint || UTILITIES[utility]!.spreads));
  return { text, breakpoint, mode, utility, level, amount, inFullSheet };
}

/** Whether a token gives way to a user's own word with its spelling. */
export const yields = ({ mode, utility, level }: Token): boolean =>
  followsPointer({ mode }) || YIELDING.includes(utility) || YIELDING.includes(`${utility}-${level}`);

/** Why the value in a word's brackets is refused, if that is what keeps it from being a token. */
export function valueProblem(word: string): string | undefined {
  const { utility, level } = partsOf(word);
  const amount = utility && level && otherAmount(utility, level);
  return typeof amount === 'object' ? amount.problem : undefined;
}
