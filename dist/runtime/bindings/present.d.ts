import { type StyledElement } from '../dom/index.js';
import { type Mode } from '../core/index.js';
import type { Engines } from './engines.js';
import type { PresenceProps } from './props.js';
/** One component's side of its transitions. */
export interface Presenter {
    /** Read anew for each callback, as a later render may have changed them. */
    readProps: () => PresenceProps;
    engines: Engines;
    /** The nodes that each node was last sent off with. Two components may share a node, so each has its own. */
    latest: WeakMap<Element, StyledElement[]>;
}
export declare const createPresenter: (readProps: Presenter["readProps"], engines: Engines) => Presenter;
/**
 * Plays a mode and calls the callbacks. `onEnd` gets the nodes that no later render took over. In a unit test it is
 * called before this returns, so that one render is all that it takes.
 */
export declare function present(nodes: StyledElement[], mode: Mode, presenter: Presenter, onEnd: (ended: StyledElement[]) => void): Promise<void>;
/**
 * Starts the first appearance with `play`, now or on scrolling into view.
 * What a server rendered has been painted, so it is never hidden again while in sight: it plays only if its HTML
 * already had the class.
 */
export declare function presentFirst(nodes: StyledElement[], { readProps, engines }: Presenter, isHydrated: boolean, play: (nodes: StyledElement[]) => unknown): void;
