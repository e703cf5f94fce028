// Edits that keep the indentation and the line ends of a file.
import type { Edit } from './plan.js';
import type { Range } from './read/types.js';

const lineStartAt = (text: string, offset: number): number => (offset > 0 ? text.lastIndexOf('\n', offset - 1) + 1 : 0);

/** What to put between the thing at `offset` and a new one after it: a line break if it starts its line. */
export function separatorAt(text: string, offset: number): string {
  const before = text.slice(lineStartAt(text, offset), offset).replace('\uFEFF', '');
  return before.trim() === '' ? (/\r?\n/.exec(text)?.[0] ?? '\n') + before : ' ';
}

/** Removes a range, and its whole line if nothing else is on it. */
export function removal(text: string, { start, end }: Range): Edit {
  const lineStart = Math.max(lineStartAt(text, start), text.startsWith('\uFEFF') ? 1 : 0);
  const restOfLine = /^[ \t]*\r?\n/.exec(text.slice(end))?.[0];
  const isAlone = restOfLine && text.slice(lineStart, start).trim() === '';
  return isAlone ? { start: lineStart, end: end + restOfLine.length, text: '' } : { start, end, text: '' };
}

export const insertion = (offset: number, text: string): Edit => ({ start: offset, end: offset, text });

/** Puts statements or tags in the place of a range, or after it if it stays. */
export function replacement(text: string, range: Range, items: string[], isKept = false): Edit[] {
  const separator = separatorAt(text, range.start);
  if (items.length === 0) return isKept ? [] : [removal(text, range)];
  if (isKept) return [insertion(range.end, separator + items.join(separator))];
  return [{ start: range.start, end: range.end, text: items.join(separator) }];
}

/** Like `replacement`, for an entry in a list with commas. */
export function listReplacement(text: string, { start, end }: Range, items: string[], isKept = false): Edit[] {
  const entries = [...(isKept ? [text.slice(start, end)] : []), ...items];
  if (entries.length > 0) return [{ start, end, text: entries.join(', ') }];
  const commaAfter = /^\s*,\s*/.exec(text.slice(end))?.[0] ?? '';
  const commaBefore = commaAfter ? '' : (/,\s*$/.exec(text.slice(0, start))?.[0] ?? '');
  return [{ start: start - commaBefore.length, end: end + commaAfter.length, text: '' }];
}
