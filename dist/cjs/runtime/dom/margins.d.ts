export type Side = 'top' | 'bottom';
export declare const isInFlow: (element: Element) => boolean;
/** Whether the margins of an element's children can collapse with its own. */
export declare function letsMarginsOut(element: Element, side: Side): boolean;
/** The descendants whose margins lie outside an element, outermost first. */
export declare function escapingFrom(element: Element, side: Side): Element[];
/** What the margins of some elements collapse to, in px. */
export declare const collapsed: (elements: Element[], side: Side) => number;
/** An element's margin, with those that escape from it. */
export declare const marginOf: (element: Element, side: Side) => number;
/** The nearest sibling in the flow on one side. */
export declare function neighbourOf(element: Element, side: Side): Element | null;
/** The margin of other elements that an element's own collapses with. */
export declare function marginBeside(element: Element, side: Side): number;
