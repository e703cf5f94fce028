import { type ReactNode, type Ref, type RefCallback } from 'react';
import type { StyledElement } from '../runtime/dom/index.js';
import type { SwapMode } from '../runtime/core/index.js';
/** What is known of one child across renders. */
export interface Slot {
    /** Its elements: a fragment or a component may have several. */
    nodes: StyledElement[];
    /** What `isPresent` of its item was when the nodes were last looked for between markers. */
    foundWhenPresent?: boolean;
    /** The way that its node was last sent; undefined until its first commit. */
    isPresent?: boolean;
    isEntering?: boolean;
    /** The active class as of the last render, which may commit after the transition has ended. */
    renderedClass?: string;
    /** The child's own ref, and the one that stands in for it. */
    refs?: {
        own: Ref<Element> | undefined;
        merged: RefCallback<StyledElement>;
    };
    /** The markers around a component, while its nodes are being looked for. */
    start?: Element | null;
    end?: Element | null;
}
export interface Item {
    key: string;
    child: ReactNode;
    /** False once the parent no longer renders it. */
    isPresent: boolean;
    slot: Slot;
}
export declare function mergeItems(previous: Item[], children: ReactNode, mode: SwapMode | undefined): Item[];
