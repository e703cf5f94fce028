// Bad input never stops a navigation, so it is logged and replaced, not thrown.
import { isGiven } from '../runtime/dom/index.js';

export function complain(name: string, given: unknown, expected: string): void {
  console.error(`xyz: bad ${name} "${given as string}"; use ${expected}`);
}

/** The value if it is valid, and undefined if it is missing or wrong. */
export function checked<Value>(name: string, value: Value, isValid: boolean, expected: string): Value | undefined {
  if (!isGiven(value)) return;
  if (isValid) return value;
  complain(name, value, expected);
}

/** A time given as a number or numeric text. */
export function checkedTime(name: string, value: unknown): number | undefined {
  const time = Number(value);
  const isValid = value !== '' && isFinite(time) && time >= 0;
  return isGiven(checked(name, value, isValid, 'a number, 0 or more')) ? time : undefined;
}

export const checkedChoice = <Choice extends string>(
  name: string,
  value: unknown,
  choices: Choice[],
): Choice | undefined => checked(name, value as Choice, choices.includes(value as Choice), choices.join(', '));
