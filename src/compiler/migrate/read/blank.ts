// Hiding parts of a text while every offset stays the same.
import type { Range } from './types.js';

export const spacesFor = (text: string): string => ' '.repeat(text.length);

/** Puts each piece in the place of as many characters. Where pieces overlap, the earlier one stays. */
export function overlay(text: string, pieces: { start: number; text: string }[]): string {
  let result = '';
  for (const piece of pieces.toSorted((a, b) => a.start - b.start)) {
    result += text.slice(result.length, piece.start);
    result += piece.text.slice(result.length - piece.start);
  }
  return result + text.slice(result.length);
}

export const blank = (text: string, ranges: Range[]): string =>
  overlay(
    text,
    ranges.map(({ start, end }) => ({ start, text: ' '.repeat(end - start) })),
  );

export const keepOnly = (text: string, ranges: Range[]): string =>
  overlay(
    spacesFor(text),
    ranges.map(({ start, end }) => ({ start, text: text.slice(start, end) })),
  );

const STRING_OR_COMMENT = /"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'|url\([^)]*\)|(\/\*[^]*?\*\/|(?<![:\w])\/\/.*)/g;

/** For CSS, Sass, PHP and other languages with the comments of C. */
export const withoutComments = (code: string): string =>
  code.replace(STRING_OR_COMMENT, (match, comment?: string) => (comment ? spacesFor(match) : match));

export const contains = (outer: Range, offset: number): boolean => offset >= outer.start && offset < outer.end;
