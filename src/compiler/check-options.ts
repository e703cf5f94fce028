import { nearest } from '../vocabulary/nearest.js';
import type { XyzOptions } from './options.js';

const isText = (value: unknown): boolean => typeof value == 'string' && value.trim() != '';
const isRecord = (value: unknown): value is object => !!value && typeof value == 'object' && !Array.isArray(value);

const EXPECTED: Record<keyof XyzOptions, [isValid: (value: unknown) => boolean, expected: string]> = {
  content: [
    (value) => Array.isArray(value) && value.every(isText) && value.some((glob: string) => !glob.startsWith('!')),
    "a list of one or more globs, such as ['src/**/*.html']",
  ],
  safelist: [
    (value) => Array.isArray(value) && value.every((entry) => isText(entry) || entry instanceof RegExp),
    "a list of strings and patterns, such as ['fade up', /^duration-/]",
  ],
  phrases: [
    (value) => isRecord(value) && Object.values(value).every(isText),
    "an object of phrases, such as { pop: 'fade small' }",
  ],
  strict: [(value) => typeof value == 'boolean', 'true or false'],
  maxFileSize: [(value) => typeof value == 'number' && value > 0, 'a number of bytes'],
};

export function checkOptions(options: unknown): void {
  if (!isRecord(options)) throw new TypeError("xyz: bad options; use an object, such as { content: ['src/**'] }.");
  for (const [name, value] of Object.entries(options)) {
    if (!Object.hasOwn(EXPECTED, name)) {
      const names = Object.keys(EXPECTED);
      throw new TypeError(
        `xyz: unknown option "${name}". Did you mean "${nearest(name, names)[0]}"? The options are ${names.join(', ')}.`,
      );
    }
    const [isValid, expected] = EXPECTED[name as keyof XyzOptions];
    if (value !== undefined && !isValid(value)) throw new TypeError(`xyz: bad option "${name}"; use ${expected}.`);
  }
}
