let react = require("react");
const require_location = require("../../pages/app/location.js");
const require_visit = require("../../pages/app/visit.js");
const require_context = require("./context.js");
const require_link = require("./link.js");
// src/react/pages/hooks.ts
/** The state of the page that a component is in. Outside any page, it is `entered`. */
var useTransitionState = () => (0, react.useContext)(require_context.PageContext)?.state ?? require_context.stateOf({
	status: "entered",
	exit: require_visit.completeSide("exit"),
	entry: require_visit.completeSide("entry")
});
var TransitionState = ({ children }) => children(useTransitionState());
/** Returns a function that navigates. It takes options over the `defaults`, or an event. */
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
