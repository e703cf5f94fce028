// Finding the places where a phrase is written, and reading what stands there.
import { codeOf, namesIn } from '../flow/names.js';
import type { Lexicon } from '../lexicon.js';
import { readExpression, type Expression } from './expression.js';
import type { Findings } from './findings.js';
import { readQuoted, type Quoted } from './quoted.js';
import { keepAllWords } from './words.js';

export interface Literal {
  quoted: Quoted;
  /** False where the name `xyz` may mean something else. */
  isSurelyPhrase: boolean;
}

/** Reading never goes back, and gives up this far into a value, so that time stays linear. */
const REACH = 4000;

const PLACE = new RegExp(
  [
    // An attribute, prop, directive or assignment.
    String.raw`(?<![\w$-])(?<attribute>(?:data-|v-)?xyz|data-xyz-(?:exit|entry))(?:\|\w{1,9})?\]?(?<equals>\s{0,99}=(?![=>])\s{0,99})`,
    // An option, or the arguments of `setAttribute`.
    String.raw`(?<![\w$.:-])(?:data-)?xyz(?:["']?\s{0,99}(?::(?!start|end)|=>)|(?:["']\s{0,99},))`,
    String.raw`(?<![\w$-])(?<link>exit|entry)\s{0,99}:\s{0,99}(?=["'])`,
    String.raw`(?<![\w$-])(?<call>xyz|xyz-apply)\(`,
  ].join('|'),
  'gi',
);

/** `{xyz}` in Svelte, `{ xyz }` in an object, and `:xyz` with no value in Vue. */
const SHORTHAND = /[{,]\s{0,99}xyz\s{0,99}(?![\w\s,]{0,200}\}\s{0,9}from\b)[,}]|(\s|v-bind):xyz[\s/>]/;

/** Whether the text between an attribute's quotes is code, as in Vue, Alpine and Angular. */
const isBound = (before: string, name?: string): boolean =>
  name === 'v-xyz' || (name !== undefined && /((^|\s|bind):|\[(attr\.)?)$/.test(before));

function readAttribute(source: string, start: number, before: string, name: string): Expression {
  if (source[start] === '{') {
    // Only Svelte's transitions take an object; elsewhere `{{…}}` is a template's.
    return readExpression(source, start + 1, false, /(transition|in|out):$/.test(before) ? 'options' : 'other');
  }
  if (/(\.|\b(const|let|var) )$/.test(before) && !/\[attr\.$/.test(before)) {
    return readExpression(source, start, true, 'other');
  }
  if (!/^\\?["'`]/.test(source.slice(start, start + 2))) {
    const [masked] = /^[^\s>]*?(?=\/>|[\s>]|$)/.exec(source.slice(start))!;
    const end = start + masked.length;
    // Unquoted, it may as well be the name of a variable.
    return {
      pieces: [{ start, masked, end, isClosed: true }],
      isDynamic: !/^(\/?>|\s+[\w/>])/.test(source.slice(end, end + 99)),
      end,
    };
  }
  const quoted = readQuoted(source, start, source.length);
  if (!isBound(before, name)) return { pieces: [quoted], isDynamic: false, end: quoted.end };
  const code = source.slice(0, quoted.start + quoted.masked.length);
  return { ...readExpression(code, quoted.start, false, 'keys'), end: quoted.end };
}

/** Adds the words of each phrase to `findings`, and yields its literal parts in the order of the text. */
export function* findPhrases(text: string, lexicon: Lexicon, findings: Findings): Generator<Literal> {
  if (SHORTHAND.test(text)) {
    findings.sources.add('xyz');
    findings.attributes.add('xyz');
  }
  PLACE.lastIndex = 0;
  for (let match = PLACE.exec(text); match; match = PLACE.exec(text)) {
    const { attribute, equals, link, call } = match.groups!;
    const name = attribute?.toLowerCase();
    const start = PLACE.lastIndex;
    const before = text.slice(Math.max(0, match.index - 12), match.index);
    // `[xyz="fade"]` is a selector, and `[xyz]="…"` a binding.
    if (name && before.endsWith('[') && !match[0].includes(']')) continue;
    if (link && !findings.usesPages) continue;

    const source = text.slice(0, start + REACH);
    const { pieces, isDynamic, end } = name
      ? readAttribute(source, start, before, name)
      : readExpression(source, start, !call, call ? 'keys' : 'other');
    PLACE.lastIndex = Math.max(start, end);

    const isAttribute = name !== undefined && /[\s"'(:[]$|attr\.$/.test(before) && !/\b(const|let|var) $/.test(before);
    // An option may be a prop, which a component writes as this attribute.
    const isOption = !name && !call && /^xyz/i.test(match[0]);
    if (isOption || (isAttribute && /^(v-)?xyz$/.test(name))) findings.attributes.add('xyz');
    if (isDynamic && !link) {
      for (const source of namesIn(codeOf(text, start, end, isBound(before, name)))) findings.sources.add(source);
    }
    keepAllWords(text, start, end, lexicon, findings);
    const isSurelyPhrase = isAttribute && equals === '=' && /["'{\\]/.test(text[start]!);
    for (const quoted of pieces) yield { quoted, isSurelyPhrase };
  }
}
