import type { PageLocation } from './location.js';
import type { Timeline } from './timeline.js';
/** For routers that cannot keep the old page alive: one wrapper exits, the router navigates and scrolls, it enters. */
export declare function createSingleTimeline(first: PageLocation, render: () => void): Timeline;
