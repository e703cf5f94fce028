import * as Vue from 'vue';
import type { ComponentInternalInstance, TransitionHooks, VNode } from 'vue';
import type { StyledElement, Undo } from '../runtime/dom/index.js';
export type Render = (...input: unknown[]) => VNode | VNode[] | null;
interface Takeover {
    hooks?: TransitionHooks | null;
    supplied: Undo[];
}
export declare function takeoverOf(instance: ComponentInternalInstance): Takeover;
export declare const isSeveral: (root: ReturnType<Render>) => boolean;
/** A Vapor component has no tree to look into. */
export declare const rootOf: (vnode: VNode) => VNode;
/** The DOM nodes of a component with several roots, but for Vue's end marker. Otherwise there are none. */
export declare function nodesOf(vnode: VNode): ChildNode[];
export declare const elementsOf: (vnode: VNode) => StyledElement[];
/** Versions of Vue differ in where they put the hooks for leaving, which are those that know of the mode. */
export declare function hooksOf(vnode: VNode): TransitionHooks | null | undefined;
/** The real children of the fragments that pose as having one. */
export declare const posing: WeakMap<Vue.VNode<Vue.RendererNode, Vue.RendererElement, {
    [key: string]: any;
}>, Vue.VNodeNormalizedChildren>;
/** Later releases of Vue 3.5 keep to `mode` only for a single root. So a child that is about to go poses as one. */
export declare function poseAsSingleRoot(child: VNode): void;
export {};
