import type { Suspect } from './findings.js';

/** Gives no place for text that is no live markup: comments, escaped HTML, and code samples in Markdown. */
export type Locate = (offset: number) => Pick<Suspect, 'line' | 'column'> | undefined;

const MARK = /\r\n?|\n|`+|<!--|-->|&lt;|&gt;|>/g;
const FENCE = /^[\s>*+\-\d.)]*(`{3,}|~{3,})/;
const COMMENT_LINE = /^\s*(\/\/|\/\*|\* )/;

/** Offsets must not fall from call to call, so that the text is walked once. */
export function createLocator(text: string, isMarkdown: boolean): Locate {
  const marks = text.matchAll(MARK);
  let next = marks.next().value;
  let [line, lineStart] = [0, 0];
  let [inComment, inEscapedTag, isSampleLine, afterBlank, inIndentedBlock] = [false, false, false, true, false];
  let fence: string | undefined;
  let span: string | undefined;

  function startLine(start: number): void {
    [line, lineStart, span, inEscapedTag] = [line + 1, start, undefined, false];
    const [head] = /^[^\r\n]*/.exec(text.slice(start, start + 80))!;
    if (!isMarkdown) return void (isSampleLine = COMMENT_LINE.test(head));
    const found = FENCE.exec(head)?.[1];
    if (found) fence = fence ? (found.startsWith(fence) ? undefined : fence) : found;
    if (afterBlank && head.trim()) inIndentedBlock = /^( {4}|\t)/.test(head);
    afterBlank = !head.trim();
    isSampleLine = !!fence || inIndentedBlock;
  }
  startLine(0);

  return (offset) => {
    for (; next && next.index < offset; next = marks.next().value) {
      const [mark] = next;
      if (/[\r\n]/.test(mark)) startLine(next.index + mark.length);
      else if (mark.startsWith('`')) span = !isMarkdown || span == mark ? undefined : (span ?? mark);
      else if (mark.includes('--')) inComment = mark == '<!--';
      else inEscapedTag = mark == '&lt;';
    }
    if (!isSampleLine && !span && !inComment && !inEscapedTag) return { line, column: offset - lineStart + 1 };
  };
}
