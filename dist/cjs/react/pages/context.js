let react = require("react");
// src/react/pages/context.ts
var SiteContext = /* @__PURE__ */ (0, react.createContext)(void 0);
/** A new value for each status, as the page itself is changed in place. */
var PageContext = /* @__PURE__ */ (0, react.createContext)(void 0);
function stateOf({ status, exit, entry }) {
	const mount = status === "entering" || status === "entered";
	return {
		transitionStatus: status,
		mount,
		current: mount ? entry : exit,
		entry,
		exit
	};
}
exports.PageContext = PageContext;
exports.SiteContext = SiteContext;
exports.stateOf = stateOf;
