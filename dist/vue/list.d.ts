import type { Engines } from '../runtime/bindings/index.js';
export interface List {
    /** To be called while rendering, which is before Vue changes the DOM. */
    note: (hasWrapper: boolean) => void;
    glide: () => void;
}
export declare function useList({ lists }: Engines, readRows: () => Iterable<Element>): List;
