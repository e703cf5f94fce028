// Stands between links and a router: it delays a navigation as asked, and pairs each new location with its effect.
import { undoAll, type Undo } from '../../runtime/dom/index.js';
import { after, prepareChange, type Change } from './change.js';
import { createHistory, type Step } from './history.js';
import { findAnchor, scrollToPlace } from './landing.js';
import { idOf, isSamePage, resolve, type PageLocation } from './location.js';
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

/** A link's navigation, from the click until its page arrives. */
interface Pending {
  change: Change;
  href: string;
  clickTime: number;
  stage: 'waiting' | 'exiting' | 'navigating';
  to: string;
  options: NavigateOptions;
  undos: Undo[];
}

/** A second click on a link within this time is part of a double click, in ms. */
const DOUBLE_CLICK = 500;

const isRepeatOf = (pending: Pending, href: string): boolean =>
  pending.href === href && performance.now() - pending.clickTime < DOUBLE_CLICK + pending.change.exit.delay * 1000;

export function createNavigator(first: PageLocation, router: () => Router): Navigator {
  const history = createHistory(first);
  const navigator: Navigator = { location: first, connect, go, arrive };
  let pending: Pending | undefined;
  /** The same, but kept after its page has arrived, which a double click may outlast. */
  let latest: Pending | undefined;

  function callOff(): void {
    undoAll(pending?.undos ?? []);
    pending = undefined;
    latest = undefined;
  }

  function connect(timeline: Timeline): Undo {
    navigator.timeline = timeline;
    const disconnect = history.connect(callOff, !timeline.exitFirst);
    return () => {
      callOff();
      disconnect();
      navigator.timeline = undefined;
    };
  }

  function go(to: string, visit: Visit, options: NavigateOptions): void {
    const { location, timeline } = navigator;
    const url = resolve(to, location);
    if (latest && isRepeatOf(latest, url.href)) return;
    callOff();

    if (timeline && !isSamePage(url, location)) {
      const change = prepareChange(visit);
      pending = { change, to, options, href: url.href, clickTime: performance.now(), stage: 'waiting', undos: [] };
      latest = pending;
      depart(pending, timeline);
      return;
    }
    const isSameQuery = Boolean(timeline) && url.search === (location.search ?? '');
    const isHere = isSameQuery && url.hash === (location.hash ?? '');
    // As the browser does for a link to where it already is, or to the page without its hash.
    const scrolls = isHere || (isSameQuery && !url.hash);
    // A page that is still waiting to be shown does its own scrolling then.
    if (scrolls && timeline?.current.node && !visit.preventScrollJump) {
      scrollToPlace(findAnchor(document, url.hash) ?? 0);
    }
    router().navigate(to, { ...options, replace: options.replace ?? isHere });
  }

  function depart(turn: Pending, timeline: Timeline): void {
    const start = (): void => {
      if (timeline.exitFirst) {
        turn.stage = 'exiting';
        turn.undos.push(timeline.exitFirst(turn.change, () => navigate(turn)));
      } else {
        navigate(turn);
      }
    };
    turn.undos.push(after(turn.change.exit.delay, start));
  }

  function navigate(turn: Pending): void {
    turn.stage = 'navigating';
    router().navigate(turn.to, turn.options);
  }

  function arrive(location: PageLocation): void {
    const left = navigator.location;
    if (idOf(location) === idOf(left)) return;
    navigator.location = location;
    if (isSamePage(location, left)) moveWithinPage(location, left, history.step(location));
    else changePage(location, left);
  }

  function changePage(location: PageLocation, left: PageLocation): void {
    navigator.previous = left;
    const asked = pending?.stage === 'navigating' ? pending.change : undefined;
    if (asked) pending = undefined;
    else latest = pending;
    const step = history.step(location, asked?.visit);
    const mayReplay = router().replayTriggers || !step.visit?.hasOwnTriggers;
    const visit = (mayReplay ? step.visit : undefined) ?? router().defaultVisit();
    navigator.timeline?.change(location, asked ?? prepareChange(visit, step), step.scroll);
    // An earlier link's page has cut a later link's exit short. The later link still wins.
    if (pending?.stage === 'exiting') navigate(pending);
  }

  function moveWithinPage(location: PageLocation, left: PageLocation, { scroll }: Step): void {
    const { timeline } = navigator;
    // With a single wrapper, the router does the scrolling.
    if (!timeline || timeline.exitFirst) return;
    const { current } = timeline;
    current.location = location;
    if (!current.node) return;
    // A link to the present hash lands on it again. A new query alone leaves the reader in place.
    const lands = location.hash !== left.hash || location.search === left.search;
    const anchor = lands && findAnchor(current.node, location.hash);
    if (scroll !== undefined) scrollToPlace(scroll);
    else if (anchor) scrollToPlace(anchor, 'auto');
  }

  return navigator;
}
