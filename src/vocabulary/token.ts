// Reading and listing tokens.
import { bracketedAmount, scaledAmount } from './any-value.js';
import { MODES, SCALES, UTILITIES, YIELDING } from './tables.generated.js';
import type { Amount, Scale, Token } from './types.js';

/** The one word that is no utility: it keeps the outer context. */
export const INHERIT = 'inherit';

export const inMode = (name: string, mode?: string): string => (mode ? `${mode}-${name}` : name);

/** A name without a mode, and with each. */
export const formsOf = (name: string): string[] => [name, ...MODES.map((mode) => inMode(name, mode))];

export function splitMode(word: string): { mode?: string; rest: string } {
  const mode = MODES.find((mode) => word.startsWith(`${mode}-`));
  return { mode, rest: mode ? word.slice(mode.length + 1) : word };
}

export const wordsOf = (phrase: string): string[] => phrase.match(/\S+/g) ?? [];

export const scaleOf = (utility: string): Scale | undefined => SCALES[UTILITIES[utility]!.scale ?? ''];

/** A utility's tokens in the full sheet, without a mode. */
export const tokensOf = (utility: string): string[] => [
  utility,
  ...(scaleOf(utility)?.levels ?? []).map(([level]) => `${utility}-${level}`),
];

let listed: string[] | undefined;

/** Every token of the full sheet, the plain forms first. */
export function allTokens(): string[] {
  listed ??= [undefined, ...MODES].flatMap((mode) =>
    Object.keys(UTILITIES).flatMap((utility) => tokensOf(utility).map((token) => inMode(token, mode))),
  );
  return listed;
}

function createTokenPattern(): RegExp {
  // The longest name wins: `stagger-rev-1` is no level of `stagger`.
  const names = Object.keys(UTILITIES).sort((a, b) => b.length - a.length);
  return new RegExp(`^(?:(?<mode>${MODES.join('|')})-)?(?<utility>${names.join('|')})(?:-(?<level>.+))?$`);
}

const TOKEN = /* @__PURE__ */ createTokenPattern();

const split = (word: string): { mode?: string; utility?: string; level?: string } => TOKEN.exec(word)?.groups ?? {};

function listedAmount(utility: string, level?: string): Amount | undefined {
  const { value, scale } = UTILITIES[utility]!;
  if (level) return new Map(scaleOf(utility)?.levels).get(level);
  return value ?? `var(--xyz-${scale}-default, ${scaleOf(utility)!.default})`;
}

function otherAmount(utility: string, level: string): string | { problem: string } | undefined {
  const scale = scaleOf(utility);
  if (!level.startsWith('[')) return scale && scaledAmount(scale, level);
  const { value } = UTILITIES[utility]!;
  if (!scale && !/^\d+$/.test(value as string)) return { problem: `"${utility}" takes no value` };
  if (/^(duration|iterate|blur|perspective)$/.test(utility) && /^\[-[\d.]/.test(level)) {
    return { problem: 'it cannot be negative' };
  }
  return bracketedAmount(
    level,
    (scale?.levels ?? []).flatMap(([, amount]) => (typeof amount === 'string' ? amount : [])),
  );
}

export function parseToken(text: string): Token | undefined {
  const { mode, utility, level } = split(text);
  if (!utility) return;
  const amount = listedAmount(utility, level);
  if (amount) return { text, mode, utility, level, amount, inFullSheet: true };
  const other = otherAmount(utility, level!);
  if (typeof other === 'string') return { text, mode, utility, level, amount: other, inFullSheet: false };
}

/** Whether a token gives way to a user's own word with its spelling. */
export const yields = ({ utility, level }: Token): boolean =>
  YIELDING.includes(utility) || YIELDING.includes(`${utility}-${level}`);

/** Why the value in a word's brackets is refused, if that is what keeps it from being a token. */
export function valueProblem(word: string): string | undefined {
  const { utility, level } = split(word);
  const amount = utility && level && otherAmount(utility, level);
  return typeof amount === 'object' ? amount.problem : undefined;
}
