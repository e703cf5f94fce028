const require_undo = require("../../runtime/dom/undo.js");
const require_change = require("./change.js");
const require_history = require("./history.js");
const require_landing = require("./landing.js");
const require_location = require("./location.js");
// src/pages/app/navigator.ts
/** A second click on a link within this time is part of a double click, in ms. */
var DOUBLE_CLICK = 500;
var isRepeatOf = (pending, href) => pending.href === href && performance.now() - pending.clickTime < DOUBLE_CLICK + pending.change.exit.delay * 1e3;
function createNavigator(first, router) {
	const history = require_history.createHistory(first);
	const navigator = {
		location: first,
		connect,
		go,
		arrive
	};
	let pending;
	/** The same, but kept after its page has arrived, which a double click may outlast. */
	let latest;
	function callOff() {
		require_undo.undoAll(pending?.undos ?? []);
		pending = void 0;
		latest = void 0;
	}
	function connect(timeline) {
		navigator.timeline = timeline;
		const disconnect = history.connect(callOff, !timeline.exitFirst);
		return () => {
			callOff();
			disconnect();
			navigator.timeline = void 0;
		};
	}
	function go(to, visit, options) {
		const { location, timeline } = navigator;
		const url = require_location.resolve(to, location);
		if (latest && isRepeatOf(latest, url.href)) return;
		callOff();
		if (timeline && !require_location.isSamePage(url, location)) {
			pending = {
				change: require_change.prepareChange(visit),
				to,
				options,
				href: url.href,
				clickTime: performance.now(),
				stage: "waiting",
				undos: []
			};
			latest = pending;
			depart(pending, timeline);
			return;
		}
		const isSameQuery = Boolean(timeline) && url.search === (location.search ?? "");
		const isHere = isSameQuery && url.hash === (location.hash ?? "");
		if ((isHere || isSameQuery && !url.hash) && timeline?.current.node && !visit.preventScrollJump) require_landing.scrollToPlace(require_landing.findAnchor(document, url.hash) ?? 0);
		router().navigate(to, {
			...options,
			replace: options.replace ?? isHere
		});
	}
	function depart(turn, timeline) {
		const start = () => {
			if (timeline.exitFirst) {
				turn.stage = "exiting";
				turn.undos.push(timeline.exitFirst(turn.change, () => navigate(turn)));
			} else navigate(turn);
		};
		turn.undos.push(require_change.after(turn.change.exit.delay, start));
	}
	function navigate(turn) {
		turn.stage = "navigating";
		router().navigate(turn.to, turn.options);
	}
	function arrive(location) {
		const left = navigator.location;
		if (require_location.idOf(location) === require_location.idOf(left)) return;
		navigator.location = location;
		if (require_location.isSamePage(location, left)) moveWithinPage(location, left, history.step(location));
		else changePage(location, left);
	}
	function changePage(location, left) {
		navigator.previous = left;
		const asked = pending?.stage === "navigating" ? pending.change : void 0;
		if (asked) pending = void 0;
		else latest = pending;
		const step = history.step(location, asked?.visit);
		const visit = (router().replayTriggers || !step.visit?.hasOwnTriggers ? step.visit : void 0) ?? router().defaultVisit();
		navigator.timeline?.change(location, asked ?? require_change.prepareChange(visit, step), step.scroll);
		if (pending?.stage === "exiting") navigate(pending);
	}
	function moveWithinPage(location, left, { scroll }) {
		const { timeline } = navigator;
		if (!timeline || timeline.exitFirst) return;
		const { current } = timeline;
		current.location = location;
		if (!current.node) return;
		const anchor = (location.hash !== left.hash || location.search === left.search) && require_landing.findAnchor(current.node, location.hash);
		if (scroll !== void 0) require_landing.scrollToPlace(scroll);
		else if (anchor) require_landing.scrollToPlace(anchor, "auto");
	}
	return navigator;
}
exports.createNavigator = createNavigator;
