const warned = new Set<string>();

export function warnOnce(message: string, element?: Element, level: 'warn' | 'error' = 'warn'): void {
  if (warned.has(message)) return;
  warned.add(message);
  console[level](`xyz: ${message}`, element ?? '');
}

/** The message comes from a function, so that a production build can drop it. */
export function warnInDevelopment(message: () => string): void {
  try {
    if (process.env.NODE_ENV !== 'production') warnOnce(message());
  } catch {
    // Without a bundler there is no `process`.
    warnOnce(message());
  }
}
