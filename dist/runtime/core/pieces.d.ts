import { type StyledElement, type Undo } from '../dom/index.js';
/** Marks the element whose text is split, and says by what. */
export declare const PIECES = "data-xyz-pieces";
/** Marks one whose text is too long to split, or that has none. */
export declare const WHOLE = "data-xyz-whole";
/** Keeps the pieces inline although a class would move them. */
export declare const RESTED = "data-xyz-rested";
/** The element itself, or its pieces. */
export declare const piecesOrSelf: (element: StyledElement) => StyledElement[];
export declare function boxPieces(element: Element): Undo;
