// The markup of split text, as data, so that the DOM and each framework draw the same.
import { warnInDevelopment } from '../../dev/index.js';
import { directionsOf, lettersIn, wordsIn, type Direction, type SplitBy } from './segment.js';

/** In characters. Each piece is an animation, and beyond this they would make the page slow. */
const LONGEST_TEXT = 5000;

export interface Piece {
  text: string;
  /** Its place in a stagger, as variables. */
  style: Record<string, number>;
}

/** A word, or as much of it as lies in one run of text. */
export interface WordPart {
  /** The spaces before it. */
  gap: string;
  followsWord: boolean;
  direction: Direction;
  pieces: Piece[];
}

export interface Run {
  words: WordPart[];
  /** The spaces after the last word. */
  tail: string;
}

/** Splits runs of text that follow each other, as those around inline markup do. Undefined if they are too long. */
export function layOutText(texts: string[], by: SplitBy, findWords = wordsIn): Run[] | undefined {
  const whole = texts.join('');
  if (whole.length > LONGEST_TEXT) {
    warnInDevelopment(
      () => `text of over ${LONGEST_TEXT} characters plays as one piece. Split each paragraph by itself.`,
    );
    return;
  }
  const words = findWords(whole, by);
  const directions = directionsOf(words);
  const indexes = new Map<Piece, number>();
  let end = 0;

  const runs = texts.map((run) => {
    const start = end;
    end += run.length;
    let position = start;
    const parts = words.flatMap((word, wordIndex) => {
      const from = Math.max(word.start, start);
      const to = Math.min(word.start + word.text.length, end);
      if (from >= to) return [];
      const part = whole.slice(from, to);
      const direction = directions[wordIndex]!;
      const pieces = (by === 'letters' ? lettersIn(part, direction) : [part]).map((text) => ({ text, style: {} }));
      // Lines are counted once they are laid out.
      for (const piece of pieces) indexes.set(piece, { letters: indexes.size, words: wordIndex, lines: 0 }[by]);
      const gap = whole.slice(position, from);
      position = to;
      return {
        gap,
        pieces,
        followsWord: word.followsWord && from === word.start,
        direction,
      };
    });
    return { words: parts, tail: whole.slice(position, end) };
  });

  const last = Math.max(0, ...indexes.values());
  for (const [piece, index] of indexes) piece.style = { '--xyz-index': index, '--xyz-index-rev': last - index };
  return runs;
}

/** Makes an element, in whatever form its caller has for one. */
export type Draw<Node> = (
  tag: string,
  attributes: { style?: Piece['style']; 'data-dir'?: Direction; 'aria-hidden'?: 'true' },
  ...children: (Node | string)[]
) => Node;

export function drawText<Node>({ words, tail }: Run, draw: Draw<Node>): Node {
  const children = words.flatMap(({ gap, followsWord, direction, pieces }) => [
    // A screen reader would take a break for a space.
    followsWord ? draw('wbr', { 'aria-hidden': 'true' }) : gap,
    draw(
      'xyz-word',
      direction === 'ltr' ? {} : { 'data-dir': direction },
      ...pieces.map(({ text, style }) => draw('xyz-piece', { style }, text)),
    ),
  ]);
  return draw('xyz-text', {}, ...[...children, tail].filter(Boolean));
}
