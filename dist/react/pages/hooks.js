import { useContext } from "react";
import { isSamePage } from "../../pages/app/location.js";
import { completeSide } from "../../pages/app/visit.js";
import { PageContext, SiteContext, stateOf } from "./context.js";
import { startVisit } from "./link.js";
// src/react/pages/hooks.ts
/** The state of the page that a component is in. Outside any page, it is `entered`. */
var useTransitionState = () => useContext(PageContext)?.state ?? stateOf({
	status: "entered",
	exit: completeSide("exit"),
	entry: completeSide("entry")
});
var TransitionState = ({ children }) => children(useTransitionState());
/** Returns a function that navigates. It takes options over the `defaults`, or an event. */
function useTriggerTransition(defaults = {}) {
	const site = useContext(SiteContext);
	return (options = {}) => {
		if (!("preventDefault" in options)) {
			startVisit(site, {
				...defaults,
				...options
			});
			return;
		}
		options.preventDefault();
		const event = "nativeEvent" in options ? options.nativeEvent : options;
		startVisit(site, defaults, event instanceof MouseEvent ? event : void 0);
	};
}
function storeOf({ location, navigator }) {
	return {
		currentLocation: location,
		prevLocation: !isSamePage(location, navigator.location) ? navigator.location : navigator.previous
	};
}
function useTransitionStore() {
	const site = useContext(SiteContext);
	const dispatch = ({ type, ...options }) => {
		if (type === "NAVIGATE") startVisit(site, options);
		else console.error(`xyz: unknown action "${type}"; use "NAVIGATE".`);
	};
	return [site ? storeOf(site) : {}, dispatch];
}
export { TransitionState, useTransitionState, useTransitionStore, useTriggerTransition };
