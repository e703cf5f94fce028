import { useContext } from "react";
import { isSamePage } from "../../pages/app/location.js";
import { completeSide } from "../../pages/app/visit.js";
import { PageContext, SiteContext, stateOf } from "./context.js";
import { startVisit } from "./link.js";
// src/react/pages/hooks.ts
/**
* Returns the transition state of the page that a component is in. Outside any page, the status is `entered`.
*
* @example
* const { transitionStatus } = useTransitionState();
*/
var useTransitionState = () => useContext(PageContext)?.state ?? stateOf({
	status: "entered",
	exit: completeSide("exit"),
	entry: completeSide("entry")
});
/**
* Calls its child with the transition state of the page.
*
* @example
* <TransitionState>{({ mount }) => <p hidden={!mount}>Hello</p>}</TransitionState>
*/
var TransitionState = ({ children }) => children(useTransitionState());
/**
* Returns a function that navigates with a transition. That function takes an event, or options that override
* `defaults`.
*
* @example
* const goHome = useTriggerTransition({ to: '/', exit: { xyz: 'fade' } });
*/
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
/**
* Returns the current and the previous location, and a function that navigates, as gatsby-plugin-transitions does.
*
* @example
* const [{ prevLocation }, dispatch] = useTransitionStore();
* dispatch({ type: 'NAVIGATE', to: '/about' });
*/
function useTransitionStore() {
	const site = useContext(SiteContext);
	const dispatch = ({ type, ...options }) => {
		if (type === "NAVIGATE") startVisit(site, options);
		else console.error(`xyz: unknown action "${type}"; use "NAVIGATE".`);
	};
	return [site ? storeOf(site) : {}, dispatch];
}
export { TransitionState, useTransitionState, useTransitionStore, useTriggerTransition };
