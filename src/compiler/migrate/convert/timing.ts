// The timing of an animate.css effect: from its classes, its variables and WOW's attributes.
import type { Obstacle } from '../plan.js';
import { attributeOf } from '../read/tags.js';
import type { Tag } from '../read/types.js';
import { timeWord, type Timing } from '../table/index.js';
import type { SiteStyles } from './site-rules.js';

/** Undefined for a text that is no CSS time. The browser ignores such a value too. */
function toSeconds(text = ''): number | undefined {
  const [, number, unit] = /^(\d*\.?\d+)(m?s)$/i.exec(text.trim()) ?? [];
  return number ? Number(number) / (unit!.length === 2 ? 1000 : 1) : undefined;
}

const VARIABLE = /--animate-(duration|delay|repeat)\s*:\s*([^;!]*)/g;
const WHOLE_PAGE = /^(:root|html|body)$/;

/** animate.css 4 multiplies its times and counts by these variables. */
function factorsFor(tag: Tag, { rules }: SiteStyles): Record<string, number> | Obstacle {
  const setting = rules.filter(({ declarations }) => declarations.includes('--animate-'));
  const ofPage = setting.flatMap(({ declarations }) => [...declarations.matchAll(VARIABLE)]);
  const ofElement = [...(attributeOf(tag, 'style')?.value ?? '').matchAll(VARIABLE)];
  const factors = [...ofPage, ...ofElement].map(
    ([, name, value]) => [name!, toSeconds(value) ?? Number(value)] as const,
  );
  const isSetOnce = new Set(ofPage.map(([, name]) => name)).size === ofPage.length;
  const isClear = isSetOnce && setting.every(({ selector }) => WHOLE_PAGE.test(selector));
  if (isClear && factors.every(([, factor]) => Number.isFinite(factor))) return Object.fromEntries(factors);
  return {
    problem: 'your CSS sets an --animate-* variable in a way that cannot be traced to this element',
    suggestion: 'Set the variable once on :root, or write the words by hand, such as duration-20 for 2s.',
  };
}

export function scaledTiming(timing: Timing, tag: Tag, styles: SiteStyles): Timing | Obstacle {
  const factors = factorsFor(tag, styles);
  if ('problem' in factors) return factors;
  const { duration = 1, delay = 1, repeat = 1 } = factors;
  return {
    duration: timing.duration! * duration,
    delay: (timing.delay ?? 0) * delay,
    iterations: typeof timing.iterations === 'number' ? timing.iterations * repeat : timing.iterations,
  };
}

export function withWowTiming(timing: Timing, tag: Tag): Timing {
  const valueOf = (name: string): string | undefined => attributeOf(tag, `data-wow-${name}`)?.value;
  const iterations = valueOf('iteration')?.trim();
  return {
    duration: toSeconds(valueOf('duration')) ?? timing.duration,
    delay: toSeconds(valueOf('delay')) ?? timing.delay,
    iterations: iterations === 'infinite' ? iterations : Number(iterations) || timing.iterations,
  };
}

export const timingWords = ({ duration = 1, delay, iterations = 1 }: Timing): string[] => [
  timeWord('duration', duration * 1000),
  ...(delay ? [timeWord('delay', delay * 1000)] : []),
  ...(iterations === 1 ? [] : [`iterate-${iterations}`]),
];
