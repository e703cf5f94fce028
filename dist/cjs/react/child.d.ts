import type { CSSProperties, ReactNode, Ref } from 'react';
import type { Item } from './items.js';
export interface ChildProps {
    className?: string;
    style?: CSSProperties;
    ref?: Ref<Element>;
    [name: string]: unknown;
}
export declare const isComponent: (child: ReactNode) => boolean;
/** `firstClass` is the active class that server-rendered HTML starts with. */
export declare function renderItem(item: Item, ours: ChildProps, firstClass?: string): ReactNode;
/**
 * Takes the elements between the markers. True only the first time: StrictMode asks twice, and a second update would
 * wait at a lower priority, from where React 18 brings old state back.
 */
export declare function findNodes(item: Item): boolean;
