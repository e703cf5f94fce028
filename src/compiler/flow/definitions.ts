// Where a name gets its value in one file. It goes by spelling, in any language, so it may find too much.
import { codeOf, namesIn, normalised } from './names.js';

export interface Span {
  start: number;
  end: number;
}

export interface Definitions {
  isMentioned: boolean;
  /** The code that gives the name a value. */
  spans: Span[];
  /** The names that those values come from in turn. */
  sources: string[];
}

/** In characters. A longer value is cut off here. */
const REACH = 20_000;

const LEXEME = /"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'|`(?:\\.|[^`\\])*`|\/\/.*|[()[\]{},;\n]/g;

/** A line goes on if it ends with an operator, or the next starts with one or is an item of a YAML list. */
const goesOn = (code: string, at: number): boolean =>
  /^\s*$|[=?:|&+>.]\s*$/.test(code.slice(Math.max(0, at - 20), at)) ||
  /^\s*([?:|&+.{]|- )/.test(code.slice(at, at + 99));

/** Where the expression at `start` ends. With `isOneItem`, that is after its first string or pair of brackets. */
function endOfValue(text: string, start: number, isOneItem: boolean): number {
  const code = text.slice(start, start + REACH);
  let depth = 0;
  for (const { 0: lexeme, index } of code.matchAll(LEXEME)) {
    if ('([{'.includes(lexeme)) depth += 1;
    if (')]}'.includes(lexeme)) depth -= 1;
    const isSeparator = lexeme === ',' || lexeme === ';' || (lexeme === '\n' && !goesOn(code, index));
    if (depth < 0 || (depth === 0 && isSeparator)) return start + index;
    if (depth === 0 && isOneItem) return start + index + lexeme.length;
  }
  return start + code.length;
}

/** Of a function's body, only what it returns is a source. */
function sourcesIn(code: string): string[] {
  const body = code.search(/(=>|\))(:[^{=\n]*)?\s*\{/);
  if (body < 0) return namesIn(code);
  const returned = [...code.matchAll(/\breturn\b/g)].map(({ index }) =>
    code.slice(index, endOfValue(code, index, false)),
  );
  return returned.flatMap(namesIn);
}

/** `name =`, `name.key +=`, `name: Type =`, `"name":`, `'name' =>`, `[name]=`, `name(`, `name.push(` and `name in`. */
const GIVES_VALUE =
  /^(?:["'\]]?(?:\.\w+|\[[^\]\n]*\])*(?:\s*:[\w\s<>,.|[\]]{1,80}(?=\s=\s))?\s*(?<operator>[+.|?:]{0,2}=(?![=>])|(?<=["']\s*)=>|:)[ \t]*|(?:\.(?:push|add|set|append|unshift))?(?=\()|(?:,\s*\w+\)?)?\s+(?:in|of)\s+)/;

/** Ways to get a value from what stands before the name, or beyond a bracket. The group is that value. */
const TAKEN_FROM = [
  // list.map((name) => …), and list.each do |name|
  /([\w.$]+|\[[^[\]]*\])\s*\.(?:map|flatMap|forEach|each)\w*\s*(?:\(\s*(?:function\s*)?\(?\s*(?:\[[\w\s,]*)?|(?:do|\{)\s*\|)$/d,
  // {#each list as name}, foreach ($list as $name), and import { other as name }
  /([\w.$>-]+|\[[^[\]]*\])\s+as\s+(?:\$\w+\s*=>\s*)?[$|]?$/d,
  // function card(title, name), whose callers give the value
  /(?:function|def|func|fn|macro|mixin)\s+(\w+)\s*\([^(){}]*$/d,
  /(\w+)\s*=\s*(?:async\s*)?\([^(){}]*$/d,
];

/** `const [name, setName] = value`, `const { other: name } = value`, and `import name from './file'`. */
function destructured(text: string, before: string, end: number): { span?: Span; sources: string[] } {
  const after = text.slice(end, end + 200);
  const file = /^[\w\s,{}]*\sfrom\s+["'][^"']*?([\w-]+)(?:\/index)?(?:\.\w+)*["']/.exec(after)?.[1];
  if (file && /\bimport\s+(\*\s+as\s+)?$/.test(before)) return { sources: [normalised(file)] };
  const renamed = /[{,]\s*(\w+):\s*$/.exec(before)?.[1];
  if (renamed && /^[^{}]*\}\s*[=):]/.test(after)) return { sources: [normalised(renamed)] };
  const [head, setter] = /^(?:,\s*(\w+))?[\w\s,]*\]\s*=\s/.exec(after) ?? [];
  if (!head) return { sources: [] };
  const span = { start: end + head.length, end: endOfValue(text, end + head.length, false) };
  return { span, sources: [...namesIn(text.slice(span.start, span.end)), ...(setter ? [normalised(setter)] : [])] };
}

function readMention(text: string, start: number, end: number, found: Definitions): void {
  const from = Math.max(0, start - 200);
  const before = text.slice(from, start);
  const given = GIVES_VALUE.exec(text.slice(end, end + 200));
  if (given) {
    const at = end + given[0].length;
    const isAttribute = /^\]?=$/.test(given[0]) && /["'{]/.test(text[at] ?? '');
    const isBound = isAttribute && /(\s:|bind:|\[)$/.test(before);
    const isCall = text[at] === '(' && !given.groups!.operator;
    const span = {
      start: at,
      end: endOfValue(text, at, isAttribute || (isCall && !/\bfunction\s+$|^\s*$/.test(/.*$/.exec(before)![0]))),
    };
    found.spans.push(span);
    found.sources.push(...sourcesIn(codeOf(text, at, span.end, isBound)));
  }
  for (const pattern of TAKEN_FROM) {
    const [first, last] = pattern.exec(before)?.indices?.[1] ?? [];
    if (first === undefined) continue;
    found.spans.push({ start: from + first, end: from + last! });
    found.sources.push(...namesIn(before.slice(first, last)));
  }
  const { span, sources } = destructured(text, before, end);
  if (span) found.spans.push(span);
  found.sources.push(...sources);
}

/** Matches a normalised name however it is spelt. */
export const patternFor = (name: string): RegExp =>
  new RegExp(String.raw`(?<![\w-])(?:data-|_+)?${[...name].join('[-_]?')}(?![\w-])`, 'gi');

export function findDefinitions(text: string, pattern: RegExp): Definitions {
  const found: Definitions = { isMentioned: false, spans: [], sources: [] };
  for (const { 0: mention, index } of text.matchAll(pattern)) {
    found.isMentioned = true;
    readMention(text, index, index + mention.length, found);
  }
  return found;
}
