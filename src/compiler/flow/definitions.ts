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

/** Ways to get a value from what stands before the name. The group is that value. Each looks back from the name. */
const TAKEN_FROM = [
  // list.map((name) => …), and list.each do |name|
  /(?<=([\w.$]+|\[[^[\]]*\])\s*\.(?:map|flatMap|forEach|each)\w*\s*(?:\(\s*(?:function\s*)?\(?\s*(?:\[[\w\s,]*)?|(?:do|\{)\s*\|))/dy,
  // {#each list as name}, foreach ($list as $name), and import { other as name }
  /(?<=([\w.$>-]+|\[[^[\]]*\])\s+as\s+(?:\$\w+\s*=>\s*)?[$|]?)/dy,
];

function matchAtEnd(pattern: RegExp, text: string): RegExpExecArray | null {
  pattern.lastIndex = text.length;
  return pattern.exec(text);
}

/** `function card(title, name` and `card = (title, name`, whose callers give the value. */
const PARAMETER =
  /(?<=(?:(?:function|def|func|fn|macro|mixin)\s+(\w+)|(\w+)\s*=\s*(?:async\s*|function\s*)?)\s*\(([^(){}]*))/y;

/** A source such as `card 1` stands for the second argument in the calls of `card`. */
function parameterSource(before: string): string[] {
  const [, declared, assigned, earlier = ''] = matchAtEnd(PARAMETER, before) ?? [];
  const position = earlier.replace(/^self,/, '').split(',').length - 1;
  const name = declared ?? assigned;
  return name ? [`${normalised(name)} ${position}`] : [];
}

function readCall(text: string, end: number, position: number, found: Definitions): void {
  if (text[end] !== '(') return;
  let span = { start: end, end };
  for (let count = 0; count <= position && text[span.end] !== ')'; count++) {
    const start = span.end + 1;
    span = { start, end: endOfValue(text, start, false) };
  }
  found.spans.push(span);
  found.sources.push(...namesIn(text.slice(span.start, span.end)));
}

const MODULE = 'module:';

/** The source that stands for all that a module exports. */
export const moduleSource = (file: string): string => MODULE + normalised(file);

/** `const [name, setName] = value`, `const { other: name } = value`, and `import name from './file'`. */
function destructured(text: string, before: string, end: number): { span?: Span; sources: string[] } {
  const after = text.slice(end, end + 200);
  const file = /^[\w\s,{}]*\sfrom\s+["'][^"']*?([\w-]+)(?:\/index)?(?:\.\w+)*["']/.exec(after)?.[1];
  if (file && /\bimport\s+(\*\s+as\s+)?$/.test(before)) return { sources: [moduleSource(file)] };
  const renamed = /[{,]\s*(\w+):\s*$/.exec(before)?.[1];
  if (renamed && /^[^{}]*\}\s*[=):]/.test(after)) return { sources: [normalised(renamed)] };
  const [head, setter] = /^(?:,\s*(\w+))?[\w\s,]*\]\s*=\s/.exec(after) ?? [];
  if (!head) return { sources: [] };
  const span = { start: end + head.length, end: endOfValue(text, end + head.length, false) };
  return { span, sources: [...namesIn(text.slice(span.start, span.end)), ...(setter ? [normalised(setter)] : [])] };
}

/** `effect in` is prose unless it is part of a loop, and `$effect(() => …)` takes a callback, not a value. */
const isLookalike = (before: string, after: string): boolean =>
  (/^[,\w\s)]*\s(in|of)\s/.test(after) && !/(for|each)\b[^\n]{0,30}$/i.test(before)) ||
  /^\(\s*(\(\)|async|function)/.test(after);

function readMention(text: string, start: number, end: number, found: Definitions): void {
  const from = Math.max(0, start - 200);
  const before = text.slice(from, start);
  const given = GIVES_VALUE.exec(text.slice(end, end + 200));
  if (given && !isLookalike(before, text.slice(end, end + 40))) {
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
    const [first, last] = matchAtEnd(pattern, before)?.indices?.[1] ?? [];
    if (first === undefined) continue;
    found.spans.push({ start: from + first, end: from + last! });
    found.sources.push(...namesIn(before.slice(first, last)));
  }
  const { span, sources } = destructured(text, before, end);
  if (span) found.spans.push(span);
  found.sources.push(...sources, ...parameterSource(before));
}

/** Returns a function that finds where a source gets its value in a text, however its name is spelt. */
export function definitionsOf(source: string): (text: string) => Definitions {
  const [name = '', position] = source.split(' ');
  const pattern = new RegExp(String.raw`(?<![\w-])(?:data-|_+)?${[...name].join('[-_]?')}(?![\w-])`, 'gi');
  return (text) => {
    const found: Definitions = { isMentioned: false, spans: [], sources: [] };
    for (const { 0: mention, index } of source.startsWith(MODULE) ? [] : text.matchAll(pattern)) {
      // The scan has read these already, as phrases.
      if (name === 'xyz' && /[=(]/.test(text[index + mention.length] ?? '')) continue;
      found.isMentioned = true;
      if (position) readCall(text, index + mention.length, Number(position), found);
      else readMention(text, index, index + mention.length, found);
    }
    return found;
  };
}
