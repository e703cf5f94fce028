import type { SideName } from '../pose.js';
export type TransitionStatus = 'entering' | 'entered' | 'exiting' | 'exited';
export interface TriggerArguments {
    /** That page's wrapper. */
    node: HTMLElement;
    /** The click that started it, if there was one. */
    e?: MouseEvent;
    exit: Side;
    entry: Side;
    /** True when Back undoes the navigation that these options were for. */
    reversed: boolean;
}
/** How one page leaves or arrives. Times are in seconds. */
export interface SideOptions {
    /** How long the page stays `exiting` or `entering`. @default 0 for exit, 1 for entry, or the phrase's own length */
    length?: number;
    /** For exit, from the click to the change of URL; for entry, from that to the new page's mounting. @default 0 */
    delay?: number;
    /** @default 0 for exit, 1 for entry */
    zIndex?: number;
    /** Handed to that page. An exit trigger may assign `entry.state`. */
    state?: Record<string, unknown>;
    trigger?(args: TriggerArguments): unknown;
    /** For entry: how long the new page is mounted and measurable, but invisible. @default 0 */
    appearAfter?: number;
    /** The animation words, as in the `xyz` attribute. */
    xyz?: string;
}
export type Side = SideOptions & Required<Pick<SideOptions, 'delay' | 'zIndex' | 'state' | 'appearAfter'>>;
/** What a link's `trigger` gets. They resolve when that page starts to move, and never if it does not. */
export interface Pages {
    exit: Promise<Side & {
        node: HTMLElement;
    }>;
    entry: Promise<Side & {
        node: HTMLElement;
        visible: Promise<void>;
    }>;
}
export interface Visit {
    exit?: SideOptions;
    entry?: SideOptions;
    trigger?(pages: Pages): unknown;
    /** With `'successive'`, the entry's delay counts from the end of the exit. */
    mode?: 'successive' | 'immediate';
    /** The new page's scroll position. */
    y?: number | (() => number);
    /** Keeps the scroll position. */
    preventScrollJump?: boolean;
    event?: MouseEvent;
    /** Whether it calls triggers of the user's, and not only those of a preset or a spring. */
    hasOwnTriggers?: boolean;
    /** Marks the provider's own effect, which a page may override. */
    isDefault?: boolean;
}
/** Fills in the defaults, checks the times, and scales them by `motion`. */
export declare function completeSide(name: SideName, options?: SideOptions, motion?: number): Side;
