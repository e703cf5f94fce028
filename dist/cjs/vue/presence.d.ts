import type { TransitionProps, VNode } from 'vue';
import { type Engines, type PresenceProps } from '../runtime/bindings/index.js';
import { type StyledElement } from '../runtime/dom/index.js';
import { type SwapMode } from '../runtime/core/index.js';
import type { List } from './list.js';
import { type Attributes } from './props.js';
export interface VuePresence {
    /** The props for Vue's transition, and the attributes for the DOM. */
    split: (attrs: Attributes) => {
        hooks: TransitionProps;
        attributes: Attributes;
    };
    /** A child with attributes of ours, under its own. */
    decorate: (child: VNode, attributes: Attributes) => VNode;
    /** The children's elements, leaving ones included. */
    nodes: Set<StyledElement>;
}
/** A template gives `KeepAlive` a list of children, and a render function may give it a slot. */
export declare const contentOf: ({ children }: VNode) => VNode[];
/** Only a group has a `list`. */
export declare function usePresence(props: PresenceProps & {
    mode?: SwapMode;
}, engines: Engines, list?: List): VuePresence;
