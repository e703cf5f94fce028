const require_errors = require("../../runtime/dom/errors.js");
const require_platform = require("../../runtime/dom/platform.js");
const require_values = require("../../runtime/dom/values.js");
const require_listen = require("../../runtime/dom/listen.js");
const require_undo = require("../../runtime/dom/undo.js");
const require_links = require("../links.js");
const require_navigation_api = require("../navigation-api.js");
const require_presets = require("../presets.js");
const require_storage = require("../storage.js");
const require_effect = require("./effect.js");
const require_in_turn = require("./in-turn.js");
const require_snapshots = require("./snapshots.js");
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
		exit: trip.reversed ? void 0 : require_effect.ownPhrase(),
		...trip
	};
	require_storage.save("next", next);
	if (!trip?.reversed) wayOut = next;
}
function toTrip({ preset, ...effect }) {
	if (preset === "none") return;
	return preset ? require_presets.checkedPreset({
		...effect,
		preset
	}) : effect;
}
function exitThenNavigate(trip) {
	const comeBack = () => require_in_turn.playHalf(retraced(trip, !trip.reversed), "entry", require_in_turn.reset);
	isExiting = true;
	clearTimeout(patienceTimer);
	require_in_turn.playHalf(trip, "exit", () => {
		isExiting = false;
		plan(trip);
		patienceTimer = setTimeout(comeBack, PATIENCE);
		location.assign(destination);
	});
}
/** Notes a navigation's effect. True if the exit has to be played first, and will start the navigation itself. */
function depart(url, effect) {
	if (isHashOfThisPage(url) || !require_platform.canAnimate()) return false;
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
	if (protocol === "javascript:") throw require_errors.badArgument("url", url, "the address of a page");
	if (!depart(href, effect)) location.assign(href);
}
function effectOf(link, click) {
	const effect = {
		point: require_links.pointOf(click, link),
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
	if (!link?.href || !require_links.isPlainClick(event, link)) return;
	if (depart(link.href, effectOf(link, event))) event.preventDefault();
}
/** Each history entry's way in is stored under its key. */
function tripThroughHistory(to) {
	const from = require_navigation_api.navigationApi().currentEntry;
	const reversed = to.index < from.index;
	const wayIn = require_storage.load(reversed ? from.key : to.key);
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
	require_in_turn.reset();
}
/** The trip that the last document planned, which becomes this history entry's way in. */
function takeTrip() {
	const trip = require_storage.load("next");
	const entry = require_navigation_api.navigationApi()?.currentEntry;
	require_storage.save("next");
	if (trip && !trip.reversed && entry) require_storage.save(entry.key, trip);
	return trip;
}
function arriveInTurn(trip) {
	if (!trip) return;
	const mustNotMove = location.hash && !trip.reversed && !(trip.preset && require_presets.lookOf(trip).panel);
	require_in_turn.whenRegionIsParsed(() => require_in_turn.playHalf(mustNotMove ? { preset: "fade" } : trip, "entry", require_in_turn.reset));
}
/** Firefox shows a page from its back/forward cache the storage as that page left it, so this goes by memory. */
function onRestore({ persisted }) {
	const { activation, currentEntry } = require_navigation_api.navigationApi() ?? {};
	if (!persisted || !activation?.from) return;
	require_storage.save("next");
	const reversed = activation.from.index > currentEntry.index;
	const trip = reversed ? wayOut : require_storage.load(currentEntry.key);
	arriveInTurn(trip && retraced(trip, reversed));
}
function onSwap({ viewTransition }) {
	if (viewTransition) require_snapshots.direct(viewTransition, next, "exit");
}
function onReveal({ viewTransition }) {
	const trip = takeTrip();
	if (viewTransition) require_snapshots.direct(viewTransition, trip ?? {}, "entry");
}
/** Takes up this document's arrival and all later navigations. It returns what removes each listener. */
function listenToNavigations() {
	if (!require_platform.canAnimate()) return [];
	const navigation = require_navigation_api.navigationApi();
	if (hasSnapshots()) next = {};
	else arriveInTurn(takeTrip());
	return [
		require_listen.listen(window, "click", onClick),
		require_listen.listen(window, "pagehide", stop),
		navigation && require_listen.listen(navigation, "navigate", onNavigate),
		require_listen.listen(window, "pageswap", onSwap),
		hasSnapshots() ? require_listen.listen(window, "pagereveal", onReveal) : require_listen.listen(window, "pageshow", onRestore)
	];
}
function start() {
	const undos = [...listenToNavigations().filter(require_values.isGiven), stop];
	return () => require_undo.undoAll(undos);
}
exports.listenToNavigations = listenToNavigations;
exports.navigate = navigate;
exports.start = start;
