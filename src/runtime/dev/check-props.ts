// Says what is wrong with the props and children of a React or Vue component.
import { isGiven, isObject } from '../dom/index.js';
import { warnOnce } from './warn.js';

type Time = string | number | undefined;

interface Props {
  mode?: string;
  duration?: Time | Record<string, Time>;
}

const complain = (message: string): void => warnOnce(message, undefined, 'error');

function checkKeys(keys: unknown[]): void {
  const seen = new Set();
  for (const key of keys) {
    if (!isGiven(key)) {
      complain('a child of XyzTransitionGroup has no key. Give each child a unique, stable key.');
    } else if (seen.has(key)) {
      complain(`two children of XyzTransitionGroup have the key "${key as string}". Make the keys unique.`);
    }
    seen.add(key);
  }
}

/** `keys` has one entry per child, null where it has no key. */
export function checkProps(
  component: 'XyzTransition' | 'XyzTransitionGroup',
  { duration, mode }: Props,
  keys: unknown[],
): void {
  if (isGiven(mode) && !['together', 'out-in', 'in-out', 'cross'].includes(mode)) {
    complain(`unknown mode "${mode}". Use "together", "out-in", "in-out" or "cross".`);
  }
  for (const time of isObject(duration) ? Object.values(duration) : [duration]) {
    const isValid = !isGiven(time) || time === 'auto' || Number(time) >= 0;
    if (!isValid) complain(`bad duration "${time}". Use "auto", a number of ms, or { in, out, appear }.`);
  }
  if (component === 'XyzTransitionGroup') {
    checkKeys(keys);
  } else if (keys.length > 1) {
    complain(
      `XyzTransition takes one child but got ${keys.length}. Wrap them in one element, or use XyzTransitionGroup.`,
    );
  }
}
