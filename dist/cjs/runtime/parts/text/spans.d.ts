export interface Span {
    /** Along the line, growing in the direction that the paragraph runs. */
    start: number;
    end: number;
    /** Across the line. */
    midline: number;
    thickness: number;
}
/** The result gives the spans of an inline element in `paragraph`, one for each fragment of it. */
export declare function spansIn(paragraph: Element): (element: Element) => Span[];
export declare const isLevelWith: (one: Span, other: Span) => boolean;
