// Walking the parentheses of selectors and values. They come from our own sheets or have been checked, so they match.

/** Replaces each outermost `name(inside)`. */
export function mapCalls(text: string, replace: (name: string, inside: string) => string): string {
  let result = '';
  let copiedUntil = 0;
  let depth = 0;
  let call = { name: '', start: 0 };
  for (const { 0: match, index } of text.matchAll(/:?[\w-]*\(|\)/g)) {
    const isOpening = match !== ')';
    depth += isOpening ? 1 : -1;
    if (isOpening && depth === 1) {
      result += text.slice(copiedUntil, index);
      call = { name: match.slice(0, -1), start: index + match.length };
    } else if (depth === 0) {
      result += replace(call.name, text.slice(call.start, index));
      copiedUntil = index + 1;
    }
  }
  return result + text.slice(copiedUntil);
}

/** Splits at the commas outside parentheses. */
export function splitList(text: string): string[] {
  const items = [''];
  let depth = 0;
  for (const character of text) {
    if (character === '(') depth += 1;
    if (character === ')') depth -= 1;
    if (character === ',' && depth === 0) items.push('');
    else items[items.length - 1] += character;
  }
  return items.map((item) => item.trim());
}

/** Stands in a value for a variable that has none, which makes the whole value invalid. */
export const INVALID = '\0';

export const keepVar = (name: string, fallback?: string): string =>
  fallback === undefined ? `var(${name})` : `var(${`${name}, ${fallback}`.trimEnd()})`;

/** Replaces each `var()`, the fallbacks first. */
export const mapVars = (value: string, replace: (name: string, fallback?: string) => string): string =>
  mapCalls(value, (name, inside) => {
    if (name !== 'var') return `${name}(${mapVars(inside, replace)})`;
    const comma = inside.indexOf(',');
    if (comma < 0) return replace(inside.trim());
    const fallback = mapVars(inside.slice(comma + 1).trim(), replace);
    return replace(inside.slice(0, comma).trim(), fallback.includes(INVALID) ? undefined : fallback);
  });

export const varsIn = (value: string): string[] => [...value.matchAll(/var\(\s*(--[\w-]+)/g)].map(([, name]) => name!);
