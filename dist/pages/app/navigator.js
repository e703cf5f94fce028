import { undoAll } from "../../runtime/undo.js";
import { after, prepareChange } from "./change.js";
import { createHistory, idOf } from "./history.js";
import { findAnchor, scrollUnder } from "./landing.js";
// src/pages/app/navigator.ts
/** Routers differ on trailing slashes and on encoding. */
var pathOf = (pathname) => new URL(pathname, "http://_").pathname.replace(/\/$/, "");
var resolve = (to, { pathname, search = "" }) => new URL(to, `http://_${pathname}${search}`);
/** A second click on a link within this time is part of a double click, in ms. */
var DOUBLE_CLICK = 500;
function createNavigator(first, router) {
	const history = createHistory(first);
	let pending;
	const callOff = () => {
		undoAll(pending?.undos ?? []);
		pending = void 0;
	};
	const navigator = {
		location: first,
		connect(timeline) {
			navigator.timeline = timeline;
			const disconnect = history.connect(callOff, !timeline.exitFirst);
			return () => {
				callOff();
				disconnect();
				navigator.timeline = void 0;
			};
		},
		go(to, visit, options) {
			const { location, timeline } = navigator;
			const { href, pathname, search, hash } = resolve(to, location);
			if (pending?.href == href && performance.now() - pending.time < DOUBLE_CLICK + pending.change.exit.delay * 1e3) return;
			callOff();
			if (!timeline || pathOf(pathname) == pathOf(location.pathname)) {
				const isHere = !!timeline && search == (location.search ?? "") && hash == (location.hash ?? "");
				if (isHere && !visit.preventScrollJump) scrollUnder([], findAnchor(document, hash) ?? 0);
				router().navigate(to, {
					...options,
					replace: options.replace ?? isHere
				});
				return;
			}
			const turn = pending = {
				change: prepareChange(visit),
				href,
				time: performance.now(),
				stage: "waiting",
				undos: [],
				navigate() {
					turn.stage = "navigating";
					router().navigate(to, options);
				}
			};
			const start = () => {
				if (!timeline.exitFirst) return turn.navigate();
				turn.stage = "exiting";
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
			const asked = isNewPage && pending?.stage == "navigating" ? pending.change : void 0;
			if (asked) pending = void 0;
			const step = history.step(location, asked?.visit);
			if (isNewPage) {
				timeline?.change(location, asked ?? prepareChange(step.visit ?? router().defaultVisit(), step), step.scroll);
				if (pending?.stage == "exiting") pending.navigate();
			} else if (timeline && !timeline.exitFirst) {
				timeline.current.location = location;
				const anchor = location.hash != left.hash && findAnchor(timeline.current.node ?? document, location.hash);
				if (step.scroll != null) scrollUnder([], step.scroll);
				else if (anchor) anchor.scrollIntoView();
			}
		}
	};
	return navigator;
}
export { createNavigator, pathOf, resolve };
