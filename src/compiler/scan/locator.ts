import type { Suspect } from './findings.js';

/** Gives no place for text that is no live markup: comments, escaped HTML, and code samples in Markdown. */
export type Locate = (offset: number) => Pick<Suspect, 'line' | 'column'> | undefined;

/** How a comment starts in HTML and in template languages, and how it then ends. */
const COMMENTS: Record<string, string> = {
  '<!--': '-->',
  '{# ': '#}',
  '{% comment': 'endcomment',
  '<%#': '%>',
  '{{/*': '*/',
  '{{--': '--}}',
  '{{!--': '--}}',
};

const escape = (text: string): string => text.replace(/[{}*]/g, '\\$&');
const MARK = new RegExp(`\\r\\n?|\\n|\`+|${Object.entries(COMMENTS).flat().map(escape).join('|')}|&lt;|&gt;|>`, 'g');
const FENCE = /^[\s>*+\-\d.)]*(`{3,}|~{3,})/;
const COMMENT_LINE = /^\s*(\/\/|\/\*|\* )/;

/** Offsets must not fall from call to call, so that the text is walked once. */
export function createLocator(text: string, isMarkdown: boolean): Locate {
  const marks = text.matchAll(MARK);
  let next = marks.next().value;
  let line = 0;
  let lineStart = 0;
  let isSampleLine = false;
  let commentEnd: string | undefined;
  let inEscapedTag = false;
  let inIndentedBlock = false;
  let isAfterBlank = true;
  /** The marks that opened the Markdown code block, and the code span, that the walk is in. */
  let fence: string | undefined;
  let span: string | undefined;

  function isMarkdownSample(head: string): boolean {
    const mark = FENCE.exec(head)?.[1];
    if (!fence) fence = mark;
    else if (mark?.startsWith(fence)) fence = undefined;
    const isBlank = head.trim() === '';
    if (isAfterBlank && !isBlank) inIndentedBlock = /^( {4}|\t)/.test(head);
    isAfterBlank = isBlank;
    return fence !== undefined || inIndentedBlock;
  }

  function startLine(start: number): void {
    line += 1;
    lineStart = start;
    span = undefined;
    inEscapedTag = false;
    const [head] = /^[^\r\n]*/.exec(text.slice(start, start + 80))!;
    isSampleLine = isMarkdown ? isMarkdownSample(head) : COMMENT_LINE.test(head);
  }

  function pass({ 0: mark, index }: RegExpExecArray): void {
    if (/[\r\n]/.test(mark)) startLine(index + mark.length);
    else if (mark === commentEnd) commentEnd = undefined;
    else if (mark in COMMENTS) commentEnd ??= COMMENTS[mark];
    else if (!mark.startsWith('`')) inEscapedTag = mark === '&lt;';
    else if (isMarkdown) span = span === mark ? undefined : (span ?? mark);
  }

  startLine(0);
  return (offset) => {
    for (; next && next.index < offset; next = marks.next().value) pass(next);
    if (!isSampleLine && !span && !commentEnd && !inEscapedTag) return { line, column: offset - lineStart + 1 };
  };
}
