/** The elements around an element as they are drawn, nearest first. It goes through slots and out of shadow roots. */
export declare function ancestorsOf(element: Element): Element[];
