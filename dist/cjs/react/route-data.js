let react = require("react");
const require_commit = require("./commit.js");
// src/react/route-data.ts
var CONTEXT_PROVIDER = 10;
/** We do not import the router, so its contexts are known by their keys: loader data, location, and matched routes. */
var ROUTER_VALUES = [
	["loaderData", "navigation"],
	["location", "navigationType"],
	["outlet", "matches"]
];
var isRouterValue = (value) => ROUTER_VALUES.some((keys) => keys.every((key) => key in Object(value)));
function routerContextsAbove(component) {
	const contexts = /* @__PURE__ */ new Set();
	for (let fiber = component._reactInternals; fiber; fiber = fiber.return) if (fiber.tag === CONTEXT_PROVIDER && isRouterValue(fiber.pendingProps.value)) contexts.add(fiber.type._context ?? fiber.type);
	return [...contexts];
}
function KeepContext({ context, isLeaving, children }) {
	const live = (0, react.useContext)(context);
	const last = (0, react.useRef)(live);
	require_commit.useCommit(() => {
		if (!isLeaving) last.current = live;
	});
	return (0, react.createElement)(context.Provider, { value: isLeaving ? last.current : live }, children);
}
/** It is a class since only a class can look up React's tree. */
var KeepRouteData = class extends react.Component {
	contexts;
	render() {
		const { isLeaving, children } = this.props;
		this.contexts ??= routerContextsAbove(this);
		return this.contexts.reduce((inner, context) => (0, react.createElement)(KeepContext, {
			context,
			isLeaving
		}, inner), children);
	}
};
/** For a transition whose child may be a router's outlet. */
var keepingRouteData = (engines) => ({
	...engines,
	wrapItem: (content, { key, isPresent }) => (0, react.createElement)(KeepRouteData, {
		key,
		isLeaving: !isPresent
	}, content)
});
exports.KeepRouteData = KeepRouteData;
exports.keepingRouteData = keepingRouteData;
