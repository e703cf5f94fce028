import type { Mode } from '../core/index.js';
import type { ViewOptions } from '../parts/reveal/index.js';
type Time = number | `${number}` | 'auto';
export interface PresenceProps {
    /** The phrase. A child's own attribute wins over it. */
    xyz?: string;
    /** Plays `xyz-appear` on the first render. @default false */
    appear?: boolean;
    /** Like `appear`, once scrolled into view: true, or options for the observer. @default false */
    appearVisible?: boolean | ViewOptions;
    /** When a transition ends: `'auto'`, ms, or one per mode. @default 'auto' */
    duration?: Time | {
        [mode in Mode]?: Time;
    };
    /** Called before the class is added. */
    onEnter?(node: HTMLElement, isAppearing: boolean): void;
    /** Called once the class is on. */
    onEntering?(node: HTMLElement, isAppearing: boolean): void;
    /** Called at the end, unless the entrance was interrupted. */
    onEntered?(node: HTMLElement, isAppearing: boolean): void;
    onExit?(node: HTMLElement): void;
    onExiting?(node: HTMLElement): void;
    /** Called just before the node is removed. */
    onExited?(node: HTMLElement): void;
}
/** A list item's position, as the variables that a stagger reads. */
export declare const indexStyle: (index: number, count: number) => Record<string, number>;
export {};
