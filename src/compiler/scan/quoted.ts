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

/** The length of the template expression at `start`: `{…}`, `${…}`, `#{…}`, `<%…%>` or `<?…?>`. 0 if there is none. */
function holeAt(text: string, start: number, limit: number): number {
  const pair = text.slice(start, start + 2);
  let index = start;
  if (pair == '<%' || pair == '<?') {
    for (index += 3; index < limit && !(text[index] == '>' && text[index - 1] == pair[1]); index++);
  } else if (pair[0] == '{' || pair == '${' || pair == '#{') {
    for (let depth = 0; index < limit; index++) {
      if (text[index] == '{') depth++;
      else if (text[index] == '}' && !--depth) break;
    }
  } else return 0;
  return Math.min(index + 1, limit) - start;
}

/** Reads from the quote at `open` to its partner, which a quote inside a template expression is not. */
export function readQuoted(text: string, open: number, limit: number): Quoted {
  // In a string of server code, an attribute's quotes are escaped.
  const quote = text[open] == '\\' ? text.slice(open, open + 2) : text[open]!;
  const start = open + quote.length;
  let masked = '';
  let index = start;
  while (index < limit && !text.startsWith(quote, index)) {
    const hole = holeAt(text, index, limit);
    const piece = hole ? HOLE.repeat(hole) : text.slice(index, index + (text[index] == '\\' ? 2 : 1));
    masked += piece;
    index += piece.length;
  }
  const isClosed = index < limit;
  return { start, masked, end: isClosed ? index + quote.length : limit, isClosed };
}
