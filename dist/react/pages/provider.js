import { createElement, useRef, useState } from "react";
import { createNavigator } from "../../pages/app/navigator.js";
import { toVisit } from "../../pages/app/options.js";
import { checkVersion } from "../on-server.js";
import { SiteContext } from "./context.js";
import { useCommit } from "../commit.js";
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
	checkVersion();
	const router = {
		navigate,
		replayTriggers,
		defaultVisit: () => toVisit({}, defaults)
	};
	const latest = useRef(router);
	const [navigator] = useState(() => createNavigator(location, () => latest.current));
	useCommit(() => {
		latest.current = router;
		navigator.arrive(location);
	});
	return createElement(SiteContext.Provider, { value: {
		navigator,
		location,
		defaults,
		link,
		transitionTime
	} }, children);
}
export { TransitionProvider };
