import type { SplitBy } from './segment.js';
/** Pieces would garble what is typed. jsdom has only the attribute. */
export declare const isEditable: (element: Element) => boolean;
/** `rewritten` are the text nodes that other code has given new text, which they keep. */
export type Join = (rewritten?: Set<Node>) => void;
/** Each text node stays in its place, empty, so that a framework that holds it can still change or remove it. */
export declare function cut(element: Element, by: SplitBy): Join;
