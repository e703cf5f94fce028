interface Point {
    node: Node;
    offset: number;
}
/** For each text node that is split, the element that holds its pieces. */
export type Drawn = Map<Text, Element>;
/** From a place among the pieces to the same place in the whole text. */
export declare function toWhole(point: Point, drawn: Drawn): Point;
/** The reverse of `toWhole`. */
export declare function toPieces(point: Point, drawn: Drawn): Point;
/** Notes a selection that has an end in the element. The result sets it again. Each `move` maps the ends. */
export declare function noteSelection(element: Element, move?: (point: Point) => Point): (moveAgain?: typeof move) => void;
export {};
