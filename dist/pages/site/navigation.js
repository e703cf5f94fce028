import { listen } from "../../runtime/dom.js";
import { undoAll } from "../../runtime/undo.js";
import { isPlainClick, pointOf } from "../links.js";
import { checkedPreset } from "../presets.js";
import { load, save } from "../storage.js";
import { ownPhrase } from "./effect.js";
import { playHalf, reset, whenRegionIsParsed } from "./in-turn.js";
import { direct } from "./snapshots.js";
// src/pages/site/navigation.ts
/** How long an exit holds for a page that is slow, or that never replaces this one, in ms. */
var PATIENCE = 1e3;
/** The trip that is about to happen, and the URL that it was asked for. */
var next;
var destination;
/** The last trip forward from this page. */
var wayOut;
var isExiting = false;
var patience;
var hasSnapshots = () => "CSSViewTransitionRule" in window;
var navigationApi = () => window.navigation;
function plan(trip) {
	save("next", next = trip && {
		exit: trip.reversed ? void 0 : ownPhrase(),
		...trip
	});
	if (!trip?.reversed) wayOut = next;
}
/** Notes a navigation's effect. True if the exit has to be played first, and will start the navigation itself. */
function depart(url, { preset, ...effect }) {
	if (url.includes("#") && url.split("#")[0] == location.href.split("#")[0]) return false;
	if (destination && !isExiting && !hasSnapshots()) window.stop();
	destination = url;
	if (isExiting) return true;
	plan(preset == "none" ? void 0 : preset ? checkedPreset({
		...effect,
		preset
	}) : effect);
	const trip = next;
	if (!trip || hasSnapshots()) return false;
	isExiting = true;
	clearTimeout(patience);
	playHalf(trip, true, () => {
		isExiting = false;
		plan(trip);
		patience = setTimeout(() => playHalf({
			...trip,
			reversed: !trip.reversed,
			rect: void 0
		}, false, reset), PATIENCE);
		location.assign(destination);
	});
	return true;
}
/** Goes to another page of the site with an effect of its own. */
function navigate(url, effect = {}) {
	const { href, protocol } = new URL(url, document.baseURI);
	if (protocol == "javascript:") throw TypeError("xyz: bad url; use the address of a page");
	if (!depart(href, effect)) location.assign(href);
}
function onClick(event) {
	const link = event.composedPath().find((node) => node instanceof HTMLAnchorElement);
	if (!link?.href || !isPlainClick(event, link)) return;
	const effect = {
		point: pointOf(event, link),
		from: `a[href="${CSS.escape(link.getAttribute("href"))}"]`
	};
	for (const key of [
		"exit",
		"entry",
		"preset",
		"direction",
		"color",
		"duration",
		"from",
		"to"
	]) {
		const value = link.getAttribute(`data-xyz-${key}`);
		if (value != null) effect[key] = value;
	}
	if (depart(link.href, effect)) event.preventDefault();
}
/** Back, Forward, forms and scripts. Each history entry's way in is stored under its key. */
function onNavigate({ destination: to, navigationType, hasUAVisualTransition }) {
	if (to.sameDocument || navigationType != "traverse" && to.url == destination) return;
	if (isExiting) stop();
	const from = navigationApi().currentEntry;
	const reversed = to.index < from.index;
	if (hasUAVisualTransition || navigationType == "reload" || !to.url.startsWith(`${location.origin}/`)) plan();
	else if (navigationType != "traverse") plan({});
	else {
		const wayIn = load(reversed ? from.key : to.key);
		plan(wayIn && {
			...wayIn,
			reversed,
			rect: void 0
		});
	}
}
function stop() {
	isExiting = false;
	destination = void 0;
	clearTimeout(patience);
	reset();
}
function takeTrip() {
	const trip = load("next");
	save("next");
	if (trip && !trip.reversed && navigationApi()?.currentEntry) save(navigationApi().currentEntry.key, trip);
	return trip;
}
function arriveInTurn(trip) {
	if (trip) whenRegionIsParsed(() => playHalf(trip, false, reset));
}
/** Firefox shows a page from its back/forward cache the storage as that page left it, so this goes by memory. */
function onRestore({ persisted }) {
	const { activation, currentEntry } = navigationApi() ?? {};
	if (!persisted || !activation?.from) return;
	save("next");
	const reversed = activation.from.index > currentEntry.index;
	const trip = reversed ? wayOut : load(currentEntry.key);
	arriveInTurn(trip && {
		...trip,
		reversed,
		rect: void 0
	});
}
function start() {
	const on = (type, listener, target = window) => listen(target, type, listener);
	const undos = [
		on("click", onClick),
		on("pagehide", stop),
		stop
	];
	if (navigationApi()) undos.push(on("navigate", onNavigate, navigationApi()));
	if (hasSnapshots()) {
		next = {};
		undos.push(on("pageswap", ({ viewTransition }) => viewTransition && direct(viewTransition, next, true)), on("pagereveal", ({ viewTransition }) => {
			const trip = takeTrip();
			if (viewTransition) direct(viewTransition, trip ?? {}, false);
		}));
	} else {
		undos.push(on("pageshow", onRestore));
		arriveInTurn(takeTrip());
	}
	return () => undoAll(undos);
}
export { navigate, start };
