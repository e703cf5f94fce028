import { inspect } from 'node:util';
import { hintFor } from '../vocabulary/nearest.js';
import { BREAKPOINTS } from '../vocabulary/tables.generated.js';
import type { XyzOptions } from './options.js';

const isText = (value: unknown): boolean => typeof value === 'string' && value.trim() !== '';
const isRecord = (value: unknown): value is object =>
  typeof value === 'object' && value !== null && !Array.isArray(value);
const isWidth = (value: unknown): boolean =>
  typeof value === 'string' ? /^\d+(\.\d+)?(px|r?em)$/.test(value) : Number.isFinite(value) && (value as number) >= 0;

interface Check {
  isValid: (value: unknown) => boolean;
  expected: string;
}

const CHECKS: Record<keyof XyzOptions, Check> = {
  content: {
    isValid: (value) =>
      Array.isArray(value) && value.every(isText) && value.some((glob: string) => !glob.startsWith('!')),
    expected: "a list of one or more globs, such as ['src/**/*.html']",
  },
  safelist: {
    isValid: (value) => Array.isArray(value) && value.every((entry) => isText(entry) || entry instanceof RegExp),
    expected: "a list of strings and patterns, such as ['fade up', /^duration-/]",
  },
  phrases: {
    isValid: (value) => isRecord(value) && Object.values(value).every(isText),
    expected: "an object of phrases, such as { pop: 'fade small' }",
  },
  breakpoints: {
    isValid: (value) =>
      isRecord(value) &&
      Object.entries(value).every(([name, width]) => Object.hasOwn(BREAKPOINTS, name) && isWidth(width)),
    expected: `widths in px, em or rem for any of ${Object.keys(BREAKPOINTS).join(', ')}, such as { md: '50rem' }`,
  },
  strict: { isValid: (value) => typeof value === 'boolean', expected: 'true or false' },
  maxFileSize: { isValid: (value) => typeof value === 'number' && value > 0, expected: 'a number of bytes' },
};

const badValue = (what: string, given: unknown, expected: string): TypeError =>
  new TypeError(`xyz: bad ${what}; use ${expected}. It was ${inspect(given, { breakLength: Infinity })}.`);

export function checkOptions(options: unknown): void {
  if (!isRecord(options)) throw badValue('options', options, "an object, such as { content: ['src/**'] }");
  const names = Object.keys(CHECKS);
  for (const [name, value] of Object.entries(options)) {
    if (!names.includes(name)) {
      throw new TypeError(`xyz: unknown option "${name}". ${hintFor(name, names)}The options are ${names.join(', ')}.`);
    }
    const { isValid, expected } = CHECKS[name as keyof XyzOptions];
    if (value !== undefined && !isValid(value)) throw badValue(`option "${name}"`, value, expected);
  }
}
