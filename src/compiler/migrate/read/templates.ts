// An HTML parser cannot read template code, so the code is replaced by letters of the same length first.
import { overlay, spacesFor, withoutComments } from './blank.js';
import type { Range } from './types.js';

/** Stands for code that prints a value. It is a letter, so an inline script with template code in it still parses. */
const OUTPUT = '\u01c0';

/** Stands for code such as an `if`, which decides whether the text after it is printed. */
export const CONTROL = '\u01c1';

export const MASK = new RegExp(`[${OUTPUT}${CONTROL}]+`);

const COMMENTS = [
  /\{\{--[^]*?--\}\}/,
  /\{\{!--[^]*?--\}\}|\{\{![^}]*\}\}/,
  /\{\{-? ?\/\*[^]*?\*\/ ?-?\}\}/,
  /\{#\s[^]*?#\}/,
  /\{%-?\s*comment\b[^]*?endcomment\s*-?%\}/,
  /<%--[^]*?--%>|<%#[^]*?%>/,
  /@\*[^]*?\*@/,
];

const SAMPLES = /\{%-?\s*highlight\b[^]*?endhighlight\s*-?%\}/;
const CODE = /<\?(?!xml)[^]*?(?:\?>|$)|<%[^]*?%>|\{\{[^]*?\}\}\}?|\{%[^]*?%\}|\{!![^]*?!!\}|\$\{[^{}]*\}/;

/** Blade and Razor. */
const AT_CODE = /(?<![\w/])@[\w.]*(?: ?\((?:[^()]|\((?:[^()]|\([^()]*\))*\))*\))?/;

const IS_CONTROL =
  /^(<\?(?!=|php\s+(echo|print)\b)|<%(?![=-])|\{%(?!-?\s*(static|url)\b)|\{\{?[#/:^]|\{\{-?\s*(if|else|end|range|with)\b|@(if|else|end|unless|for|isset))/;

const anyOf = (patterns: RegExp[]): string => patterns.map(({ source }) => source).join('|');

const maskFor = (code: string): string => (IS_CONTROL.test(code) ? CONTROL : OUTPUT).repeat(code.length);

export interface Masked {
  masked: string;
  /** The template code that was masked, without its comments. */
  code: { start: number; text: string }[];
}

function maskAll(text: string, ranges: Range[]): Masked {
  const code = ranges.map(({ start, end }) => ({ start, text: text.slice(start, end) }));
  return {
    masked: overlay(
      text,
      code.map(({ start, text }) => ({ start, text: maskFor(text) })),
    ),
    code: code.map(({ start, text }) => ({ start, text: withoutComments(text) })),
  };
}

export function maskServerCode(text: string, hasAtCode: boolean): Masked {
  const visible = text.replace(new RegExp(anyOf([...COMMENTS, SAMPLES]), 'g'), spacesFor);
  const matches = visible.matchAll(new RegExp(anyOf(hasAtCode ? [CODE, AT_CODE] : [CODE]), 'g'));
  return maskAll(
    visible,
    Array.from(matches, ({ 0: code, index }) => ({ start: index, end: index + code.length })),
  );
}

/** Svelte and Astro put expressions between single braces, anywhere but in scripts, styles and comments. */
export function maskBraces(text: string): Masked {
  const ranges: Range[] = [];
  const open: number[] = [];
  for (const { 0: match, index } of text.matchAll(/<(script|style)\b[^]*?<\/\1>|<!--[^]*?-->|[{}]/g)) {
    if (match === '{') open.push(index);
    if (match !== '}') continue;
    const start = open.pop();
    if (start !== undefined && open.length === 0) ranges.push({ start, end: index + 1 });
  }
  return maskAll(text, ranges);
}

const FENCED_CODE = /^[ \t]*(`{3,}|~{3,})[^]*?^[ \t]*\1/gm;
const INLINE_CODE = /(`+)[^\n]*?\1/g;

/** An indented block is code if a blank line comes before it, and no HTML before that. */
const INDENTED_CODE = /(?<=(?:^|[^>\s])[ \t]*\r?\n\r?\n)(?:(?: {4}|\t).*(?:\r?\n)*)+/g;

export const withoutMarkdownSamples = (text: string): string =>
  text.replace(INDENTED_CODE, spacesFor).replace(FENCED_CODE, spacesFor).replace(INLINE_CODE, spacesFor);
