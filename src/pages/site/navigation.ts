// Decides each navigation's effect. The navigating itself stays the browser's.
import { badArgument, canAnimate, isGiven, listen, undoAll, type Undo } from '../../runtime/dom/index.js';
import { isPlainClick, pointOf } from '../links.js';
import { navigationApi } from '../navigation-api.js';
import { checkedPreset, lookOf } from '../presets.js';
import { load, save } from '../storage.js';
import { ownPhrase, type PageEffect, type Trip } from './effect.js';
import { playHalf, reset, whenRegionIsParsed } from './in-turn.js';
import { direct } from './snapshots.js';

/** How long an exit holds for a page that is slow, or that never replaces this one, in ms. */
const PATIENCE = 1000;

/** The `data-xyz-*` attributes of a link that describe its effect. */
const LINK_SETTINGS = ['exit', 'entry', 'preset', 'direction', 'color', 'duration', 'from', 'to'];

/** The trip that is about to happen, and the URL that it was asked for. */
let next: Trip | undefined;
let destination: string | undefined;
/** The last trip forward from this page. */
let wayOut: Trip | undefined;
let isExiting = false;
let patienceTimer: number;

const hasSnapshots = (): boolean => 'CSSViewTransitionRule' in window;

const isHashOfThisPage = (url: string): boolean =>
  url.includes('#') && url.split('#')[0] === location.href.split('#')[0];

/** A trip made again, forwards or back. A morph's place was that of the first time. */
const retraced = (trip: Trip, reversed: boolean): Trip => ({ ...trip, reversed, rect: undefined });

/** Hands a trip to the next document. With none, that one arrives without motion. */
function plan(trip?: Trip): void {
  next = trip && { exit: trip.reversed ? undefined : ownPhrase(), ...trip };
  save('next', next);
  if (!trip?.reversed) wayOut = next;
}

function toTrip({ preset, ...effect }: PageEffect): Trip | undefined {
  if (preset === 'none') return;
  return preset ? checkedPreset({ ...effect, preset }) : effect;
}

function exitThenNavigate(trip: Trip): void {
  const comeBack = (): void => playHalf(retraced(trip, !trip.reversed), 'entry', reset);
  isExiting = true;
  clearTimeout(patienceTimer);
  playHalf(trip, 'exit', () => {
    isExiting = false;
    // The exit may have noted where a morph starts.
    plan(trip);
    patienceTimer = setTimeout(comeBack, PATIENCE);
    location.assign(destination!);
  });
}

/** Notes a navigation's effect. True if the exit has to be played first, and will start the navigation itself. */
function depart(url: string, effect: PageEffect): boolean {
  if (isHashOfThisPage(url) || !canAnimate()) return false;
  // An earlier link's page that is still loading would arrive during this exit.
  if (destination && !isExiting && !hasSnapshots()) window.stop();
  destination = url;
  // A second click during an exit only changes where it leads.
  if (isExiting) return true;
  plan(toTrip(effect));
  if (!next || hasSnapshots()) return false;
  exitThenNavigate(next);
  return true;
}

/**
 * Goes to another page of a multi-page site, with the transition that you choose.
 *
 * @example
 * navigate('/thanks', { preset: 'cover' });
 */
export function navigate(url: string | URL, effect: PageEffect = {}): void {
  const { href, protocol } = new URL(url, document.baseURI);
  if (protocol === 'javascript:') throw badArgument('url', url, 'the address of a page');
  if (!depart(href, effect)) location.assign(href);
}

function effectOf(link: HTMLAnchorElement, click: MouseEvent): PageEffect {
  const effect: Record<string, unknown> = {
    point: pointOf(click, link),
    from: `a[href="${CSS.escape(link.getAttribute('href')!)}"]`,
  };
  for (const name of LINK_SETTINGS) {
    const value = link.getAttribute(`data-xyz-${name}`);
    if (value !== null) effect[name] = value;
  }
  return effect;
}

function onClick(event: MouseEvent): void {
  const link = event.composedPath().find((node) => node instanceof HTMLAnchorElement);
  if (!link?.href || !isPlainClick(event, link)) return;
  if (depart(link.href, effectOf(link, event))) event.preventDefault();
}

/** Each history entry's way in is stored under its key. */
function tripThroughHistory(to: NavigationDestination): Trip | undefined {
  const from = navigationApi()!.currentEntry!;
  const reversed = to.index < from.index;
  const wayIn = load<Trip>(reversed ? from.key : to.key);
  return wayIn && retraced(wayIn, reversed);
}

/** Back, Forward, forms and scripts. */
function onNavigate({ destination: to, navigationType, hasUAVisualTransition }: NavigateEvent): void {
  const isPlanned = navigationType !== 'traverse' && to.url === destination;
  if (to.sameDocument || isPlanned) return;
  if (isExiting) stop();
  const isStill = hasUAVisualTransition || navigationType === 'reload' || !to.url.startsWith(`${location.origin}/`);
  if (isStill) plan();
  else plan(navigationType === 'traverse' ? tripThroughHistory(to) : {});
}

function stop(): void {
  isExiting = false;
  destination = undefined;
  clearTimeout(patienceTimer);
  reset();
}

/** The trip that the last document planned, which becomes this history entry's way in. */
function takeTrip(): Trip | undefined {
  const trip = load<Trip>('next');
  const entry = navigationApi()?.currentEntry;
  save('next');
  if (trip && !trip.reversed && entry) save(entry.key, trip);
  return trip;
}

function arriveInTurn(trip?: Trip): void {
  if (!trip) return;
  // The browser scrolls to a hash whenever it likes while it loads, and goes by where the target is drawn just then.
  const mustNotMove = location.hash && !trip.reversed && !(trip.preset && lookOf(trip).panel);
  whenRegionIsParsed(() => playHalf(mustNotMove ? { preset: 'fade' } : trip, 'entry', reset));
}

/** Firefox shows a page from its back/forward cache the storage as that page left it, so this goes by memory. */
function onRestore({ persisted }: PageTransitionEvent): void {
  const { activation, currentEntry } = navigationApi() ?? {};
  if (!persisted || !activation?.from) return;
  save('next');
  const reversed = activation.from.index > currentEntry!.index;
  const trip = reversed ? wayOut : load<Trip>(currentEntry!.key);
  arriveInTurn(trip && retraced(trip, reversed));
}

function onSwap({ viewTransition }: PageSwapEvent): void {
  if (viewTransition) direct(viewTransition, next, 'exit');
}

function onReveal({ viewTransition }: PageRevealEvent): void {
  const trip = takeTrip();
  if (viewTransition) direct(viewTransition, trip ?? {}, 'entry');
}

/** Takes up this document's arrival and all later navigations. It returns what removes each listener. */
export function listenToNavigations(): (Undo | undefined)[] {
  if (!canAnimate()) return [];
  const navigation = navigationApi();
  if (hasSnapshots()) next = {};
  else arriveInTurn(takeTrip());
  return [
    listen(window, 'click', onClick),
    listen(window, 'pagehide', stop),
    navigation && listen(navigation, 'navigate', onNavigate),
    listen(window, 'pageswap', onSwap),
    hasSnapshots() ? listen(window, 'pagereveal', onReveal) : listen(window, 'pageshow', onRestore),
  ];
}

export function start(): Undo {
  const undos = [...listenToNavigations().filter(isGiven), stop];
  return () => undoAll(undos);
}
