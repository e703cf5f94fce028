import type { VNode } from 'vue';
/** `KeepAlive` moves the roots of a child away one by one, and plays the exit of each that has hooks of its own. */
export declare function beforeKeepAliveUpdates(_next: VNode, { component }: VNode): void;
