// The names that a value may come from, in an expression of any language.
import type { Lexicon } from '../lexicon.js';
import type { Quoted } from '../scan/quoted.js';

/** Words of the languages, and the holders and helpers that say nothing of where a value is from. */
const NO_SOURCE = new Set(
  `const let var function return new typeof await async if else elif elsif unless end endif endunless then and or not in of as is
  echo default true false null undefined nil none this self string props attrs computed ref reactive state derived
  usestate useref usememo usecallback defineprops boolean object array math`.split(/\s+/),
);

/** What is called on a value, or wraps it. The name before it is the source. */
const WRAPPER = /^(value|current|join|filter|map|concat|trim|at|get|find|slice|flat|toString|toLowerCase)$/;

const STRING = /"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'|`(?:\\.|[^`\\])*`/g;
const HOLE = /[$#]?\{[^{}]*\}|<[%?].*?[%?]>|[$@][\w.]+/g;
const CHAIN = /[A-Za-z_]\w*(?:(?:\??\.|->|::)[A-Za-z_]\w*)*/g;

/** What follows a name that only decides between values: a condition, a comparison or a key. */
const DECIDES = /^\s*(\([^()]*\)\s*)?(\?(?![?.>])|&&|[=!]==?|[<>]=? |=>)/;

/** One spelling for `slideEffect`, `slide-effect` and `slide_effect`. */
export const normalised = (name: string): string => name.replace(/[-_]/g, '').toLowerCase();

/** The code of a value. A bound attribute has it between quotes. */
export const codeOf = (text: string, start: number, end: number, isQuotedCode: boolean): string =>
  isQuotedCode ? text.slice(start + 1, end - 1) : text.slice(start, end);

/** Of a string, only what is put into it is code. A key in brackets counts as a name: `page['effect']`. */
const withoutStrings = (code: string): string =>
  code
    .replace(/(?<=\w)\[["'](\w+)["']\]/g, '.$1')
    .replace(STRING, (string) => ` ${string.match(HOLE)?.join(' ') ?? ''} `);

/** The names in an expression whose values can end up in its result. */
export function namesIn(expression: string): string[] {
  // `index` in `EFFECTS[index]` only picks a value.
  const code = withoutStrings(expression).replace(/(?<=[\w\]}])\[[^[\]]*\]/g, ' ');
  return [...code.matchAll(CHAIN)].flatMap(({ 0: chain, index }) => {
    const after = code.slice(index + chain.length, index + chain.length + 99);
    const before = code.slice(Math.max(0, index - 9), index);
    const isKey = /[{,]\s*$/.test(before) && after.startsWith(':');
    if (
      isKey ||
      (chain === 'xyz' && after.startsWith('(')) ||
      DECIDES.test(after) ||
      /([=!]=|\bif\s*\(?)\s*$/.test(before)
    ) {
      return [];
    }
    const links = chain.split(/\W+/);
    const name = normalised(
      links.findLast((link) => !WRAPPER.test(link) && !NO_SOURCE.has(normalised(link))) ?? links.at(-1)!,
    );
    return NO_SOURCE.has(name) || (before.endsWith('.') && WRAPPER.test(chain)) ? [] : name;
  });
}

/** The same for a phrase with blanks in it. What fills a blank such as `%s` stands later on the line. */
export function namesInTemplate(text: string, { start, masked, end }: Quoted, lexicon: Lexicon): string[] {
  // What runs on into other markup was no phrase, as when a quote is only printed.
  const [written = ''] = text.slice(start, start + masked.length).split(/<\/?[a-z]/i);
  // The words of the phrase itself are no names, unless they stand in a blank.
  const code = written.replace(/\S+/g, (word, offset: number) =>
    masked[offset] === word[0] && lexicon.has(word) ? '' : word,
  );
  const hasNamelessBlank = /%[sd](?!\w)|\{\d*\}/.test(written);
  const restOfLine = hasNamelessBlank ? /^.*/.exec(text.slice(end, end + 200))![0] : '';
  // Where a string is joined to code, its quotes are the wrong way round.
  return namesIn(`${code} ${restOfLine}`.replace(/["'`](?=\s*[+.%~])|(?<=[+.~]\s*)["'`]/g, ' '));
}
