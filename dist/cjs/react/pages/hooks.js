let react = require("react");
const require_location = require("../../pages/app/location.js");
const require_visit = require("../../pages/app/visit.js");
const require_context = require("./context.js");
const require_link = require("./link.js");
// src/react/pages/hooks.ts
/**
* Returns the transition state of the page that a component is in. Outside any page, the status is `entered`.
*
* @example
* const { transitionStatus } = useTransitionState();
*/
var useTransitionState = () => (0, react.useContext)(require_context.PageContext)?.state ?? require_context.stateOf({
	status: "entered",
	exit: require_visit.completeSide("exit"),
	entry: require_visit.completeSide("entry")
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
	const site = (0, react.useContext)(require_context.SiteContext);
	return (options = {}) => {
		if (!("preventDefault" in options)) {
			require_link.startVisit(site, {
				...defaults,
				...options
			});
			return;
		}
		options.preventDefault();
		const event = "nativeEvent" in options ? options.nativeEvent : options;
		require_link.startVisit(site, defaults, event instanceof MouseEvent ? event : void 0);
	};
}
function storeOf({ location, navigator }) {
	return {
		currentLocation: location,
		prevLocation: !require_location.isSamePage(location, navigator.location) ? navigator.location : navigator.previous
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
	const site = (0, react.useContext)(require_context.SiteContext);
	const dispatch = ({ type, ...options }) => {
		if (type === "NAVIGATE") require_link.startVisit(site, options);
		else console.error(`xyz: unknown action "${type}"; use "NAVIGATE".`);
	};
	return [site ? storeOf(site) : {}, dispatch];
}
exports.TransitionState = TransitionState;
exports.useTransitionState = useTransitionState;
exports.useTransitionStore = useTransitionStore;
exports.useTriggerTransition = useTriggerTransition;
