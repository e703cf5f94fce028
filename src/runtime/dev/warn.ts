const warned = new Set<string>();

export function warnOnce(message: string, element?: Element, level: 'warn' | 'error' = 'warn'): void {
  if (warned.has(message)) return;
  warned.add(message);
  console[level](`xyz: ${message}`, element ?? '');
}
