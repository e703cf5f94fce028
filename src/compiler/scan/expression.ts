// Just enough of JavaScript to tell the phrases in an expression from its other strings.
import { readQuoted, type Quoted } from './quoted.js';

export interface Expression {
  /** The strings and keys that end up in the phrase. */
  pieces: Quoted[];
  /** Whether it is more than one plain string. */
  isDynamic: boolean;
  end: number;
}

/** In `values` a string is a phrase, in `keys` a key is, and in `options` the value of `xyz` is. */
type Role = 'values' | 'keys' | 'options' | 'other';

const LEXEME = /\s*(?:([\w$]+)|(&&|\|\||\?\?|\S))/y;
const BEFORE_VALUE = ['', ',', '?', ':', '&&', '||', '??', '(', '[', '{'];
const AFTER_VALUE = /\s*(?:$|[,:;)\]}]|(?<=\n)[\w/<])/y;
const AFTER_KEY = /\s*[:,}]/y;

function follows(pattern: RegExp, text: string, index: number): boolean {
  pattern.lastIndex = index;
  return pattern.test(text);
}

/**
 * Reads until a closing bracket that it did not open. `source` ends where the expression must.
 * `isSingle` also stops it at a comma or semicolon. `objects` is the role of an object literal.
 */
export function readExpression(source: string, start: number, isSingle: boolean, objects: Role): Expression {
  const pieces: Quoted[] = [];
  const roles: Role[] = ['values'];
  let [beforePrevious, previous] = ['', ''];
  let lexemes = 0;
  let end = start;

  for (; follows(LEXEME, source, end); lexemes++) {
    LEXEME.lastIndex = end;
    const [match, name, symbol = ''] = LEXEME.exec(source)!;
    const at = end + match.length - (name ?? symbol).length;
    const role = roles.at(-1)!;
    const isKey = role == 'keys' && (previous == '{' || previous == ',');
    const isValue =
      (role == 'values' && BEFORE_VALUE.includes(previous)) ||
      (role == 'options' && beforePrevious == 'xyz' && previous == ':');
    const startsStatement = match.includes('\n') && name && !BEFORE_VALUE.includes(previous) && previous != '+';
    if (roles.length == 1 && (/[)\]}]/.test(symbol) || (isSingle && (/[,;]/.test(symbol) || startsStatement)))) break;

    end += match.length;
    if (/["'`]/.test(symbol)) {
      const quoted = readQuoted(source, at, source.length);
      end = quoted.end;
      if (isKey || (isValue && follows(AFTER_VALUE, source, end))) pieces.push(quoted);
    } else if (name && isKey && follows(AFTER_KEY, source, end)) {
      pieces.push({ start: at, masked: name, end, isClosed: true });
    } else if (symbol == '(') roles.push(isValue || previous == 'xyz' ? 'values' : 'other');
    else if (symbol == '[') roles.push(isValue ? 'values' : 'other');
    else if (symbol == '{') roles.push(isValue ? objects : 'other');
    else if (/[)\]}]/.test(symbol)) roles.pop();
    [beforePrevious, previous] = [previous, name ?? symbol];
  }
  return { pieces, isDynamic: lexemes > pieces.length || pieces.length > 1, end };
}
