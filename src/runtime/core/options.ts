import { badArgument, isGiven, isObject } from '../dom/index.js';
import type { Duration, Mode, TransitionOptions } from './types.js';

const EXPECTED = '{ xyz: string, remove: boolean, duration: ms | "auto" | { in, out, appear } }';

const TYPE_OF: Record<string, string> = { xyz: 'string', remove: 'boolean' };

const isDuration = (value: unknown): boolean =>
  !isGiven(value) || value === 'auto' || (Number.isFinite(value) && (value as number) >= 0);

function isValid(name: string, value: unknown): boolean {
  if (name !== 'duration') return !isGiven(value) || typeof value === TYPE_OF[name];
  if (!isObject(value)) return isDuration(value);
  return Object.entries(value).every(([mode, time]) => /^(in|out|appear)$/.test(mode) && isDuration(time));
}

/**
 * Returns the error instead of throwing it, so that the caller can first put the content where it was asked.
 * `others` are the names of options that the caller checks itself.
 */
export function optionsError(options: unknown, others: string[] = []): TypeError | undefined {
  if (!isObject(options)) return badArgument('options', options, EXPECTED);
  for (const [name, value] of Object.entries(options)) {
    if (!others.includes(name) && !isValid(name, value)) {
      return badArgument(name, value, EXPECTED);
    }
  }
}

export const durationFor = ({ duration }: TransitionOptions, mode: Mode): Duration | undefined =>
  isObject(duration) ? duration[mode] : duration;
