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

const GAP = /(?:\s+|\/\/[^\n]*|\/\*[\s\S]*?(?:\*\/|$))*/y;
const LEXEME = /([\w$]+)|(&&|\|\||\?\?|\S)/y;
const BEFORE_VALUE = ['', ',', '?', ':', '&&', '||', '??', '(', '[', '{'];
const AFTER_VALUE = /$|[,:;)\]}]|\.(join|filter)\(|(?<=\n\s*)[\w<]/y;
const AFTER_KEY = /[:,}]/y;

function matchAt(pattern: RegExp, text: string, index: number): RegExpExecArray | null {
  pattern.lastIndex = index;
  return pattern.exec(text);
}

/**
 * Reads until a closing bracket that it did not open. `source` ends where the expression must.
 * `isSingle` also stops it at a comma or semicolon. `objects` is the role of an object literal.
 */
export function readExpression(source: string, start: number, isSingle: boolean, objects: Role): Expression {
  const pieces: Quoted[] = [];
  const open: { role: Role; firstPiece: number }[] = [];
  let beforePrevious = '';
  let previous = '';
  let lexemes = 0;
  let end = start;

  const skipGap = (): number => end + matchAt(GAP, source, end)![0].length;
  const follows = (pattern: RegExp): boolean => matchAt(pattern, source, skipGap()) !== null;

  for (; skipGap() < source.length; lexemes++) {
    const at = skipGap();
    const [lexeme, name, symbol = ''] = matchAt(LEXEME, source, at)!;
    const role = open.at(-1)?.role ?? 'values';
    const isKey = role === 'keys' && (previous === '{' || previous === ',');
    const isValue =
      (role === 'values' && BEFORE_VALUE.includes(previous)) ||
      (role === 'options' && beforePrevious === 'xyz' && previous === ':');
    const startsStatement = name && source.slice(end, at).includes('\n') && ![...BEFORE_VALUE, '+'].includes(previous);
    const isClosing = /[)\]}]/.test(symbol);
    const isSeparator = /[,;]/.test(symbol) || startsStatement;
    if (open.length === 0 && (isClosing || (isSingle && isSeparator))) break;

    end = at + lexeme.length;
    if (/["'`]/.test(symbol)) {
      const quoted = readQuoted(source, at, source.length);
      end = quoted.end;
      if (isKey || (isValue && follows(AFTER_VALUE))) pieces.push(quoted);
    } else if (name && isKey && follows(AFTER_KEY)) {
      pieces.push({ start: at, masked: name, end, isClosed: true });
    } else if (/[([{]/.test(symbol)) {
      const isCall = symbol === '(' && previous === 'xyz';
      if (isCall) objects = 'keys';
      const roleInPhrase = symbol === '{' ? objects : 'values';
      open.push({ role: isValue || isCall ? roleInPhrase : 'other', firstPiece: pieces.length });
    } else if (isClosing) {
      // What is looked into or compared, as in `{ next: 'left' }[way]`, was no phrase after all.
      const { firstPiece } = open.pop()!;
      if (!follows(AFTER_VALUE)) pieces.length = firstPiece;
    }
    beforePrevious = previous;
    previous = lexeme;
  }
  return { pieces, isDynamic: lexemes > pieces.length || pieces.length > 1, end: Math.max(end, skipGap()) };
}
