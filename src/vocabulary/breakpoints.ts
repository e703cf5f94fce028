// The prefixes that apply a word from a width up, as `md:` does, or below it, as `max-md:` does.
import { BREAKPOINTS } from './tables.generated.js';

export const PREFIXES = Object.keys(BREAKPOINTS).flatMap((name) => [name, `max-${name}`]);

/** The source of a pattern for any of them, without the colon. */
export const PREFIX = `(?:max-)?(?:${Object.keys(BREAKPOINTS).join('|')})`;

export const atBreakpoint = (word: string, breakpoint?: string): string =>
  breakpoint ? `${breakpoint}:${word}` : word;

export function splitBreakpoint(word: string): { breakpoint?: string; rest: string } {
  const breakpoint = word.includes(':') ? PREFIXES.find((prefix) => word.startsWith(`${prefix}:`)) : undefined;
  return { breakpoint, rest: breakpoint ? word.slice(breakpoint.length + 1) : word };
}

/** In a media query, `em` and `rem` are the browser's font size. */
const toPixels = (width: string): number => parseFloat(width) * (width.endsWith('em') ? 16 : 1);

/** Each prefix with its media query, in rising precedence: the prefix that covers fewer widths wins. */
export function queriesFor(ownWidths: Record<string, string | number | undefined> = {}): Map<string, string> {
  const widths = Object.entries(BREAKPOINTS)
    .map(([name, usual]) => {
      const width = ownWidths[name] ?? usual;
      return { name, width: typeof width === 'number' ? `${width}px` : width };
    })
    .sort((a, b) => toPixels(a.width) - toPixels(b.width));
  return new Map([
    ...widths.map(({ name, width }) => [`max-${name}`, `not all and (min-width: ${width})`] as const).reverse(),
    ...widths.map(({ name, width }) => [name, `(min-width: ${width})`] as const),
  ]);
}
