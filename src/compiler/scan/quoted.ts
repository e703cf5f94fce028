/** Stands for each character of a template expression. */
export const HOLE = '\0';

export interface Quoted {
  /** Where the text between the quotes starts. */
  start: number;
  /** That text, of the same length, with its template expressions blanked out. */
  masked: string;
  /** Where reading goes on. */
  end: number;
  isClosed: boolean;
}

/** The index of the `>` that closes `<%` or `<?`, or else `limit`. */
function endOfTag(text: string, start: number, limit: number): number {
  const sign = text[start + 1];
  let index = start + '<%%'.length;
  while (index < limit && !(text[index] === '>' && text[index - 1] === sign)) index += 1;
  return index;
}

/** The index of the `}` that closes the first `{`, or else `limit`. */
function endOfBraces(text: string, start: number, limit: number): number {
  let depth = 0;
  for (let index = start; index < limit; index++) {
    if (text[index] === '{') depth += 1;
    if (text[index] !== '}') continue;
    depth -= 1;
    if (depth === 0) return index;
  }
  return limit;
}

/** The length of the template expression at `start`: `{…}`, `${…}`, `#{…}`, `<%…%>` or `<?…?>`. 0 if there is none. */
function holeAt(text: string, start: number, limit: number): number {
  const opening = text.slice(start, start + 2);
  const isTag = opening === '<%' || opening === '<?';
  const isBraces = opening.startsWith('{') || opening === '${' || opening === '#{';
  if (!isTag && !isBraces) return 0;
  const last = isTag ? endOfTag(text, start, limit) : endOfBraces(text, start, limit);
  return Math.min(last + 1, limit) - start;
}

/** What can neither end a string nor start an expression, and so need not be read character by character. */
const PLAIN = /[\w %.,-]*/y;

/** Reads from the quote at `open` to its partner, which a quote inside a template expression is not. */
export function readQuoted(text: string, open: number, limit: number): Quoted {
  // In a string of server code, an attribute's quotes are escaped.
  const quote = text[open] === '\\' ? text.slice(open, open + 2) : text[open]!;
  const start = open + quote.length;
  PLAIN.lastIndex = start;
  PLAIN.test(text);
  let index = Math.max(start, Math.min(PLAIN.lastIndex, limit));
  let masked = text.slice(start, index);
  while (index < limit && !text.startsWith(quote, index)) {
    const hole = holeAt(text, index, limit);
    const piece = hole ? HOLE.repeat(hole) : text.slice(index, index + (text[index] === '\\' ? 2 : 1));
    masked += piece;
    index += piece.length;
  }
  const isClosed = index < limit;
  return { start, masked, end: isClosed ? index + quote.length : limit, isClosed };
}
