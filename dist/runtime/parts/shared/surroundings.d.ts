type Scroll = Pick<Element, 'scrollLeft' | 'scrollTop' | 'scrollWidth' | 'scrollHeight'>;
/** One element as it was at one moment, and through `outer` all around it. */
export interface Layer {
    element: Element;
    outer?: Layer;
    /** Only for one that can scroll. */
    scroll?: Scroll;
    /** Where it was, for one that does not simply move with the scrolling around it. */
    pinnedAt?: DOMRect;
    isFixed: boolean;
    clips: boolean;
    /** Whether it or one around it is playing an exit. */
    isLeaving: boolean;
}
export type ReadLayer = (element: Element) => Layer;
/** Returns a function that reads layers, each only once. It is good for one moment. */
export declare function createLayerReader(): ReadLayer;
/**
 * How far scrolling has moved an element since its layer was read, so that no scroll listener is needed.
 * `moved` is the height of what the change has moved, in px.
 */
export declare function scrolledSince({ element, outer, pinnedAt, isFixed }: Layer, moved: number): {
    x: number;
    y: number;
};
/** The elements that cut an element off at their edges, innermost first. */
export declare function clippersOf({ outer, isFixed }: Layer): Element[];
/** Whether anything around an element has been scrolled since its layer was read. `checked` spares asking twice. */
export declare function hasScrolled({ outer }: Layer, checked: Set<Layer>): boolean;
export {};
