/** Inserting an element restarts its CSS animations. This winds them on to where its transition had got. */
export declare function catchUp(elements: Element[]): void;
