import { badArgument } from "../../runtime/dom/errors.js";
import { canAnimate } from "../../runtime/dom/platform.js";
import { isGiven } from "../../runtime/dom/values.js";
import { listen } from "../../runtime/dom/listen.js";
import { undoAll } from "../../runtime/dom/undo.js";
import { isPlainClick, pointOf } from "../links.js";
import { navigationApi } from "../navigation-api.js";
import { checkedPreset, lookOf } from "../presets.js";
import { load, save } from "../storage.js";
import { ownPhrase } from "./effect.js";
import { playHalf, reset, whenRegionIsParsed } from "./in-turn.js";
import { direct } from "./snapshots.js";
// src/pages/site/navigation.ts
/** How long an exit holds for a page that is slow, or that never replaces this one, in ms. */
var PATIENCE = 1e3;
/** The `data-xyz-*` attributes of a link that describe its effect. */
var LINK_SETTINGS = [
	"exit",
	"entry",
	"preset",
	"direction",
	"color",
	"duration",
	"from",
	"to"
];
/** The trip that is about to happen, and the URL that it was asked for. */
var next;
var destination;
/** The last trip forward from this page. */
var wayOut;
var isExiting = false;
var patienceTimer;
var hasSnapshots = () => "CSSViewTransitionRule" in window;
var isHashOfThisPage = (url) => url.includes("#") && url.split("#")[0] === location.href.split("#")[0];
/** A trip made again, forwards or back. A morph's place was that of the first time. */
var retraced = (trip, reversed) => ({
	...trip,
	reversed,
	rect: void 0
});
/** Hands a trip to the next document. With none, that one arrives without motion. */
function plan(trip) {
	next = trip && {
		exit: trip.reversed ? void 0 : ownPhrase(),
		...trip
	};
	save("next", next);
	if (!trip?.reversed) wayOut = next;
}
function toTrip({ preset, ...effect }) {
	if (preset === "none") return;
	return preset ? checkedPreset({
		...effect,
		preset
	}) : effect;
}
function exitThenNavigate(trip) {
	const comeBack = () => playHalf(retraced(trip, !trip.reversed), "entry", reset);
	isExiting = true;
	clearTimeout(patienceTimer);
	playHalf(trip, "exit", () => {
		isExiting = false;
		plan(trip);
		patienceTimer = setTimeout(comeBack, PATIENCE);
		location.assign(destination);
	});
}
/** Notes a navigation's effect. True if the exit has to be played first, and will start the navigation itself. */
function depart(url, effect) {
	if (isHashOfThisPage(url) || !canAnimate()) return false;
	if (destination && !isExiting && !hasSnapshots()) window.stop();
	destination = url;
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
function navigate(url, effect = {}) {
	const { href, protocol } = new URL(url, document.baseURI);
	if (protocol === "javascript:") throw badArgument("url", url, "the address of a page");
	if (!depart(href, effect)) location.assign(href);
}
function effectOf(link, click) {
	const effect = {
		point: pointOf(click, link),
		from: `a[href="${CSS.escape(link.getAttribute("href"))}"]`
	};
	for (const name of LINK_SETTINGS) {
		const value = link.getAttribute(`data-xyz-${name}`);
		if (value !== null) effect[name] = value;
	}
	return effect;
}
function onClick(event) {
	const link = event.composedPath().find((node) => node instanceof HTMLAnchorElement);
	if (!link?.href || !isPlainClick(event, link)) return;
	if (depart(link.href, effectOf(link, event))) event.preventDefault();
}
/** Each history entry's way in is stored under its key. */
function tripThroughHistory(to) {
	const from = navigationApi().currentEntry;
	const reversed = to.index < from.index;
	const wayIn = load(reversed ? from.key : to.key);
	return wayIn && retraced(wayIn, reversed);
}
/** Back, Forward, forms and scripts. */
function onNavigate({ destination: to, navigationType, hasUAVisualTransition }) {
	const isPlanned = navigationType !== "traverse" && to.url === destination;
	if (to.sameDocument || isPlanned) return;
	if (isExiting) stop();
	if (hasUAVisualTransition || navigationType === "reload" || !to.url.startsWith(`${location.origin}/`)) plan();
	else plan(navigationType === "traverse" ? tripThroughHistory(to) : {});
}
function stop() {
	isExiting = false;
	destination = void 0;
	clearTimeout(patienceTimer);
	reset();
}
/** The trip that the last document planned, which becomes this history entry's way in. */
function takeTrip() {
	const trip = load("next");
	const entry = navigationApi()?.currentEntry;
	save("next");
	if (trip && !trip.reversed && entry) save(entry.key, trip);
	return trip;
}
function arriveInTurn(trip) {
	if (!trip) return;
	const mustNotMove = location.hash && !trip.reversed && !(trip.preset && lookOf(trip).panel);
	whenRegionIsParsed(() => playHalf(mustNotMove ? { preset: "fade" } : trip, "entry", reset));
}
/** Firefox shows a page from its back/forward cache the storage as that page left it, so this goes by memory. */
function onRestore({ persisted }) {
	const { activation, currentEntry } = navigationApi() ?? {};
	if (!persisted || !activation?.from) return;
	save("next");
	const reversed = activation.from.index > currentEntry.index;
	const trip = reversed ? wayOut : load(currentEntry.key);
	arriveInTurn(trip && retraced(trip, reversed));
}
function onSwap({ viewTransition }) {
	if (viewTransition) direct(viewTransition, next, "exit");
}
function onReveal({ viewTransition }) {
	const trip = takeTrip();
	if (viewTransition) direct(viewTransition, trip ?? {}, "entry");
}
/** Takes up this document's arrival and all later navigations. It returns what removes each listener. */
function listenToNavigations() {
	if (!canAnimate()) return [];
	const navigation = navigationApi();
	if (hasSnapshots()) next = {};
	else arriveInTurn(takeTrip());
	return [
		listen(window, "click", onClick),
		listen(window, "pagehide", stop),
		navigation && listen(navigation, "navigate", onNavigate),
		listen(window, "pageswap", onSwap),
		hasSnapshots() ? listen(window, "pagereveal", onReveal) : listen(window, "pageshow", onRestore)
	];
}
function start() {
	const undos = [...listenToNavigations().filter(isGiven), stop];
	return () => undoAll(undos);
}
export { listenToNavigations, navigate, start };
