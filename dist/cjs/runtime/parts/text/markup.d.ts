import { type Direction, type SplitBy } from './segment.js';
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
export declare function layOutText(texts: string[], by: SplitBy, findWords?: (text: string, by?: SplitBy) => import("./segment.js").Word[]): Run[] | undefined;
/** Makes an element, in whatever form its caller has for one. */
export type Draw<Node> = (tag: string, attributes: {
    style?: Piece['style'];
    'data-dir'?: Direction;
    'aria-hidden'?: 'true';
}, ...children: (Node | string)[]) => Node;
export declare function drawText<Node>({ words, tail }: Run, draw: Draw<Node>): Node;
