// Stands between links and a router: it delays a navigation as asked, and pairs each new location with its effect.
import type { Undo } from '../../runtime/types.js';
import { undoAll } from '../../runtime/undo.js';
import { after, prepareChange, type Change } from './change.js';
import { createHistory, idOf, type PageLocation } from './history.js';
import { findAnchor, scrollUnder } from './landing.js';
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

/** A link's navigation, from the click until its page arrives. */
interface Pending {
  change: Change;
  href: string;
  time: number;
  stage: 'waiting' | 'exiting' | 'navigating';
  navigate(): void;
  undos: Undo[];
}

/** Routers differ on trailing slashes and on encoding. */
export const pathOf = (pathname: string): string => new URL(pathname, 'http://_').pathname.replace(/\/$/, '');

export const resolve = (to: string, { pathname, search = '' }: PageLocation): URL =>
  new URL(to, `http://_${pathname}${search}`);

/** A second click on a link within this time is part of a double click, in ms. */
const DOUBLE_CLICK = 500;

export function createNavigator(first: PageLocation, router: () => Router): Navigator {
  const history = createHistory(first);
  let pending: Pending | undefined;

  const callOff = (): void => {
    undoAll(pending?.undos ?? []);
    pending = undefined;
  };

  const navigator: Navigator = {
    location: first,

    connect(timeline) {
      navigator.timeline = timeline;
      const disconnect = history.connect(callOff, !timeline.exitFirst);
      return () => {
        callOff();
        disconnect();
        navigator.timeline = undefined;
      };
    },

    go(to, visit, options) {
      const { location, timeline } = navigator;
      const { href, pathname, search, hash } = resolve(to, location);
      if (pending?.href == href && performance.now() - pending.time < DOUBLE_CLICK + pending.change.exit.delay * 1000)
        return;
      callOff();

      if (!timeline || pathOf(pathname) == pathOf(location.pathname)) {
        const isHere = !!timeline && search == (location.search ?? '') && hash == (location.hash ?? '');
        // As the browser does for a link to where it already is.
        if (isHere && !visit.preventScrollJump) scrollUnder([], findAnchor(document, hash) ?? 0);
        return void router().navigate(to, { ...options, replace: options.replace ?? isHere });
      }

      const turn: Pending = (pending = {
        change: prepareChange(visit),
        href,
        time: performance.now(),
        stage: 'waiting',
        undos: [],
        navigate() {
          turn.stage = 'navigating';
          router().navigate(to, options);
        },
      });
      const start = (): void => {
        if (!timeline.exitFirst) return turn.navigate();
        turn.stage = 'exiting';
        turn.undos.push(timeline.exitFirst(turn.change, () => turn.navigate()));
      };
      turn.undos.push(after(turn.change.exit.delay, start));
    },

    arrive(location) {
      const { timeline, location: left } = navigator;
      if (idOf(location) == idOf(left)) return;
      navigator.location = location;
      const isNewPage = pathOf(location.pathname) != pathOf(left.pathname);
      if (isNewPage) navigator.previous = left;
      const asked = isNewPage && pending?.stage == 'navigating' ? pending.change : undefined;
      if (asked) pending = undefined;
      const step = history.step(location, asked?.visit);

      if (isNewPage) {
        timeline?.change(location, asked ?? prepareChange(step.visit ?? router().defaultVisit(), step), step.scroll);
        // An earlier link's page has cut a later link's exit short. The later link still wins.
        if (pending?.stage == 'exiting') pending.navigate();
      } else if (timeline && !timeline.exitFirst) {
        timeline.current.location = location;
        const anchor = location.hash != left.hash && findAnchor(timeline.current.node ?? document, location.hash);
        if (step.scroll != null) scrollUnder([], step.scroll);
        else if (anchor) anchor.scrollIntoView();
      }
    },
  };
  return navigator;
}
