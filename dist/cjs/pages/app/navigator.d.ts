import { type Undo } from '../../runtime/dom/index.js';
import { type PageLocation } from './location.js';
import type { Timeline } from './timeline.js';
import type { Visit } from './visit.js';
export interface NavigateOptions {
    state?: unknown;
    replace?: boolean;
}
export type Navigate = (to: string, options: NavigateOptions) => unknown;
/** The latest of what the app has given. */
export interface Router {
    navigate: Navigate;
    /** The effect of links that have none. */
    defaultVisit(): Visit;
    /** Whether Back and Forward call a link's triggers again. */
    replayTriggers: boolean;
}
export interface Navigator {
    location: PageLocation;
    previous?: PageLocation;
    timeline?: Timeline;
    connect(timeline: Timeline): Undo;
    go(to: string, visit: Visit, options: NavigateOptions): void;
    /** The router has moved. */
    arrive(location: PageLocation): void;
}
export declare function createNavigator(first: PageLocation, router: () => Router): Navigator;
