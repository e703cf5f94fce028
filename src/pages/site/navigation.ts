// Decides each navigation's effect. The navigating itself stays the browser's.
import { listen } from '../../runtime/dom.js';
import type { Undo } from '../../runtime/types.js';
import { undoAll } from '../../runtime/undo.js';
import { isPlainClick, pointOf } from '../links.js';
import { checkedPreset, type PresetOptions } from '../presets.js';
import { load, save } from '../storage.js';
import { ownPhrase, type PageEffect, type Trip } from './effect.js';
import { playHalf, reset, whenRegionIsParsed } from './in-turn.js';
import { direct } from './snapshots.js';

/** How long an exit holds for a page that is slow, or that never replaces this one, in ms. */
const PATIENCE = 1000;

/** The trip that is about to happen, and the URL that it was asked for. */
let next: Trip | undefined;
let destination: string | undefined;
/** The last trip forward from this page. */
let wayOut: Trip | undefined;
let isExiting = false;
let patience: number;

const hasSnapshots = (): boolean => 'CSSViewTransitionRule' in window;
const navigationApi = (): Navigation | undefined => window.navigation;

function plan(trip?: Trip): void {
  save('next', (next = trip && { exit: trip.reversed ? undefined : ownPhrase(), ...trip }));
  if (!trip?.reversed) wayOut = next;
}

/** Notes a navigation's effect. True if the exit has to be played first, and will start the navigation itself. */
function depart(url: string, { preset, ...effect }: PageEffect): boolean {
  if (url.includes('#') && url.split('#')[0] == location.href.split('#')[0]) return false;
  // An earlier link's page that is still loading would arrive during this exit.
  if (destination && !isExiting && !hasSnapshots()) window.stop();
  destination = url;
  // A second click during an exit only changes where it leads.
  if (isExiting) return true;
  plan(preset == 'none' ? undefined : preset ? checkedPreset({ ...effect, preset }) : effect);
  const trip = next;
  if (!trip || hasSnapshots()) return false;

  isExiting = true;
  clearTimeout(patience);
  playHalf(trip, true, () => {
    isExiting = false;
    plan(trip);
    patience = setTimeout(
      () => playHalf({ ...trip, reversed: !trip.reversed, rect: undefined }, false, reset),
      PATIENCE,
    );
    location.assign(destination!);
  });
  return true;
}

/** Goes to another page of the site with an effect of its own. */
export function navigate(url: string | URL, effect: PageEffect = {}): void {
  const { href, protocol } = new URL(url, document.baseURI);
  if (protocol == 'javascript:') throw TypeError('xyz: bad url; use the address of a page');
  if (!depart(href, effect)) location.assign(href);
}

function onClick(event: MouseEvent): void {
  const link = event.composedPath().find((node) => node instanceof HTMLAnchorElement);
  if (!link?.href || !isPlainClick(event, link)) return;
  const effect: PresetOptions = {
    point: pointOf(event, link),
    from: `a[href="${CSS.escape(link.getAttribute('href')!)}"]`,
  };
  for (const key of ['exit', 'entry', 'preset', 'direction', 'color', 'duration', 'from', 'to'] as 'to'[]) {
    const value = link.getAttribute(`data-xyz-${key}`);
    if (value != null) effect[key] = value;
  }
  if (depart(link.href, effect)) event.preventDefault();
}

/** Back, Forward, forms and scripts. Each history entry's way in is stored under its key. */
function onNavigate({ destination: to, navigationType, hasUAVisualTransition }: NavigateEvent): void {
  if (to.sameDocument || (navigationType != 'traverse' && to.url == destination)) return;
  if (isExiting) stop();
  const from = navigationApi()!.currentEntry!;
  const reversed = to.index < from.index;
  if (hasUAVisualTransition || navigationType == 'reload' || !to.url.startsWith(`${location.origin}/`)) plan();
  else if (navigationType != 'traverse') plan({});
  else {
    const wayIn = load<Trip>(reversed ? from.key : to.key);
    plan(wayIn && { ...wayIn, reversed, rect: undefined });
  }
}

function stop(): void {
  isExiting = false;
  destination = undefined;
  clearTimeout(patience);
  reset();
}

function takeTrip(): Trip | undefined {
  const trip = load<Trip>('next');
  save('next');
  if (trip && !trip.reversed && navigationApi()?.currentEntry) save(navigationApi()!.currentEntry!.key, trip);
  return trip;
}

function arriveInTurn(trip?: Trip): void {
  if (trip) whenRegionIsParsed(() => playHalf(trip, false, reset));
}

/** Firefox shows a page from its back/forward cache the storage as that page left it, so this goes by memory. */
function onRestore({ persisted }: PageTransitionEvent): void {
  const { activation, currentEntry } = navigationApi() ?? {};
  if (!persisted || !activation?.from) return;
  save('next');
  const reversed = activation.from.index > currentEntry!.index;
  const trip = reversed ? wayOut : load<Trip>(currentEntry!.key);
  arriveInTurn(trip && { ...trip, reversed, rect: undefined });
}

export function start(): Undo {
  const on = <Kind>(type: string, listener: (event: Kind) => unknown, target: EventTarget = window): Undo =>
    listen(target, type, listener as EventListener);
  const undos = [on('click', onClick), on('pagehide', stop), stop];
  if (navigationApi()) undos.push(on('navigate', onNavigate, navigationApi()));

  if (hasSnapshots()) {
    next = {};
    undos.push(
      on('pageswap', ({ viewTransition }: PageSwapEvent) => viewTransition && direct(viewTransition, next, true)),
      on('pagereveal', ({ viewTransition }: PageRevealEvent) => {
        const trip = takeTrip();
        if (viewTransition) direct(viewTransition, trip ?? {}, false);
      }),
    );
  } else {
    undos.push(on('pageshow', onRestore));
    arriveInTurn(takeTrip());
  }
  return () => undoAll(undos);
}
