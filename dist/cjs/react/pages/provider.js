let react = require("react");
const require_navigator = require("../../pages/app/navigator.js");
const require_options = require("../../pages/app/options.js");
const require_on_server = require("../on-server.js");
const require_context = require("./context.js");
const require_commit = require("../commit.js");
// src/react/pages/provider.ts
var loadPage = (to, { replace }) => window.location[replace ? "replace" : "assign"](to);
/**
* Connects page transitions to your router. Wrap your layout in it. Ordinary links play its transition, which is a
* fade by default.
*
* @example
* <TransitionProvider location={useLocation()} navigate={useNavigate()} link={Link}>…</TransitionProvider>
*/
function TransitionProvider({ location, navigate = loadPage, link, transitionTime, replayTriggers = true, children, ...defaults }) {
	require_on_server.checkVersion();
	const router = {
		navigate,
		replayTriggers,
		defaultVisit: () => require_options.toVisit({}, defaults)
	};
	const latest = (0, react.useRef)(router);
	const [navigator] = (0, react.useState)(() => require_navigator.createNavigator(location, () => latest.current));
	require_commit.useCommit(() => {
		latest.current = router;
		navigator.arrive(location);
	});
	return (0, react.createElement)(require_context.SiteContext.Provider, { value: {
		navigator,
		location,
		defaults,
		link,
		transitionTime
	} }, children);
}
exports.TransitionProvider = TransitionProvider;
