// Levels beyond the listed ones: `duration-12`, `fade-30%` and `up-[3rem]`.
import type { Scale } from './types.js';

/** Text is a CSS value. An object says why there is none. */
type Outcome = string | { problem: string };

const MEASURE = /^([+-]?(?:\d+(?:\.\d+)?|\.\d+))([a-z%]*)$/i;
const FUNCTIONS =
  /^(|calc|min|max|clamp|round|mod|rem|abs|sign|pow|sqrt|a?(sin|cos|tan)|var|env|sibling-(index|count)|cubic-bezier|linear|steps)$/;

const KINDS = [
  { name: 'a time', units: /^m?s$/, example: '120ms' },
  { name: 'an angle', units: /^(deg|g?rad|turn)$/, example: '33deg' },
  { name: 'a number', units: /^$/, example: '0.3' },
  {
    name: 'a length',
    units: /^(%|p[xtc]|[cm]m|q|in|r?(em|ex|ch|cap|ic|lh)|([sld]?v|cq)([whib]|min|max))$/,
    example: '3rem',
  },
];

export const formatNumber = (value: number): string => String(Number(value.toFixed(6)));

function times(amount: unknown, factor: number): string | undefined {
  if (typeof amount !== 'string') return;
  const [, number, unit] = MEASURE.exec(amount) ?? [];
  return number && formatNumber(Number(number) * factor) + unit;
}

/** A number continues the steps of the scale's level `1`, and a percentage is a share of its level `100%`. */
export function scaledAmount({ levels }: Scale, level: string): string | undefined {
  const [, number, percent] = /^(\d{1,6}(?:\.\d{1,6})?)(%?)$/.exec(level) ?? [];
  const reference = new Map(levels).get(percent ? '100%' : '1');
  return number && times(reference, Number(number) / (percent ? 100 : 1));
}

function isBalanced(value: string): boolean {
  let depth = 0;
  for (const character of value) {
    if (character === '(') depth += 1;
    if (character === ')') depth -= 1;
    if (depth < 0) return false;
  }
  return depth === 0;
}

/** Takes Tailwind's spellings too: `calc(50%+1px)` and a bare `--gap`. */
const toCss = (value: string): string =>
  value
    .replace(/^--[\w-]+$/, 'var($&)')
    // The names of variables and functions keep their dashes and underscores.
    .replace(/--[\w-]+|[a-z]+(?:-[a-z]+)+|_|(?<=[\d%)]|\d[a-z]+)([+-])(?=[\w.(])/gi, (match, sign?: string) => {
      if (sign) return ` ${sign} `;
      return match === '_' ? ' ' : match;
    })
    .trim();

/** The value with the insides of its parentheses left out. */
function outline(value: string): string {
  const shorter = value.replace(/\([^()]*\)/g, '<>');
  return shorter === value ? value : outline(shorter);
}

/** A value of the wrong kind would not only fail itself: it would void the whole transform or timing. */
function kindProblem(value: string, samples: string[]): string | undefined {
  const units = samples.flatMap((sample) => MEASURE.exec(sample)?.[2] ?? []);
  const kind = KINDS.find((kind) => units.some((unit) => kind.units.test(unit)));
  const keywords = samples.flatMap((sample) => (/^[a-z -]+$/.test(sample) ? sample.split(' ') : []));
  const isPosition = samples.some((sample) => /^[a-z]+ [a-z]+$/.test(sample));

  const fits = (part: string): boolean => {
    const [, number, unit] = MEASURE.exec(part) ?? [];
    if (unit === undefined) {
      const isFunction = /^[\w-]*<>$/.test(part);
      return isFunction || keywords.includes(part) || (!kind && /^step-(start|end)$/.test(part));
    }
    if (!kind) return isPosition || samples.length === 0;
    if (!unit && Number(number) === 0 && kind.name === 'a length') return true;
    // Depths and blurs are lengths that take no percentage.
    return kind.units.test(unit) && (unit !== '%' || units.includes('%'));
  };

  const parts = outline(value.toLowerCase()).split(/ +/);
  if (/^cubic-bezier\((?!([^,]+,){3}[^,]+$|var)/.test(value)) return 'cubic-bezier() takes four numbers';
  if (parts.length <= (isPosition ? 3 : 1) && parts.every(fits)) return;
  return kind ? `it takes ${kind.name}, such as [${kind.example}]` : `it takes a value such as [${samples[0] ?? 0}]`;
}

/**
 * The value between a token's brackets, where `_` stands for a space. `samples` are other amounts of its kind.
 * Only what is listed here gets through, so a value can end neither its declaration nor its selector's string.
 */
export function bracketedAmount(level: string, samples: string[]): Outcome {
  const written = /^\[([\w.,%+*/()-]{1,200})\]$/.exec(level)?.[1];
  if (!written || /\/\*|\*\//.test(written)) {
    return { problem: 'write up to 200 letters, digits and ". , % + - * / ( )" in the brackets, and _ for a space' };
  }
  if (!isBalanced(written)) return { problem: 'its parentheses do not match' };
  const value = toCss(written);
  const unknown = [...value.matchAll(/([a-z][\w-]*)?\(/gi)].find(([, name = '']) => !FUNCTIONS.test(name));
  if (unknown) return { problem: `${unknown[0]}) is not allowed; use maths, easing functions or var()` };
  const problem = kindProblem(value, samples);
  return problem ? { problem } : value;
}
