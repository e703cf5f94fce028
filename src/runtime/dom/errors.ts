import { canAnimate } from './platform.js';

/** A value as its author would recognise it. */
function describe(value: unknown): string {
  const isPlain = typeof value === 'string' || Array.isArray(value) || value?.constructor === Object;
  try {
    return isPlain ? JSON.stringify(value) : String(value);
  } catch {
    // It refers to itself, or has no prototype.
    return typeof value;
  }
}

/** What was given is the error's `cause`. Development builds spell it out in the message too. */
export function badArgument(name: string, given: unknown, expected: string): TypeError {
  let message = `xyz: bad ${name}; use ${expected}`;
  try {
    if (process.env.NODE_ENV !== 'production') message += `, not ${describe(given)}`;
  } catch {
    // Without a bundler there is no `process`.
    message += `, not ${describe(given)}`;
  }
  return new TypeError(message, { cause: given });
}

/** Hands an error to the page's handlers and the console, without stopping anything. */
export function report(error: unknown): void {
  if (canAnimate()) {
    reportError(error);
    return;
  }
  setTimeout(() => {
    throw error;
  });
}

/** Runs a user's callback, whose error must not strand anything. False if it threw. */
export function guard(callback: () => unknown): boolean {
  try {
    callback();
    return true;
  } catch (error) {
    report(error);
    return false;
  }
}
