import { type ListEngine } from '../runtime/bindings/index.js';
export interface List {
    engine: ListEngine;
    /** To be called while rendering, which is before Vue changes the DOM. */
    note: (hasWrapper: boolean) => void;
    glide: () => void;
}
export declare function useList(readRows: () => Iterable<Element>): List;
