let react = require("react");
const require_location = require("../../pages/app/location.js");
const require_single_timeline = require("../../pages/app/single-timeline.js");
const require_timeline = require("../../pages/app/timeline.js");
const require_route_data = require("../route-data.js");
const require_context = require("./context.js");
const require_commit = require("../commit.js");
// src/react/pages/views.ts
/** Both pages lie in one grid cell, so each keeps its own height and neither needs positioning. */
var CELL = {
	gridArea: "1 / 1",
	minWidth: 0
};
function PageView({ page, children }) {
	const { status, exit, entry } = page;
	const value = (0, react.useMemo)(() => ({
		page,
		state: require_context.stateOf({
			status,
			exit,
			entry
		})
	}), [
		page,
		status,
		exit,
		entry
	]);
	const ref = (0, react.useCallback)((node) => {
		if (node) page.node = node;
	}, [page]);
	require_commit.useCommit(() => page.onCommit?.(status), [page, status]);
	return (0, react.createElement)("div", {
		ref,
		style: CELL,
		"data-xyz-status": status
	}, (0, react.createElement)(require_context.PageContext.Provider, { value }, children));
}
/**
* Wraps the part of the layout that changes. It keeps the old page on screen until its exit has ended.
*
* @example
* <TransitionViews><Routes location={location}>…</Routes></TransitionViews>
*/
function TransitionViews({ single, style, children, ...attributes }) {
	const site = (0, react.useContext)(require_context.SiteContext);
	if (!site) throw new Error("xyz: TransitionViews is outside TransitionProvider; wrap your layout in one.");
	const { navigator, location } = site;
	const [, render] = (0, react.useReducer)((count) => count + 1, 0);
	const [timeline] = (0, react.useState)(() => (single ? require_single_timeline.createSingleTimeline : require_timeline.createTimeline)(location, render));
	const [contents] = (0, react.useState)(() => /* @__PURE__ */ new WeakMap());
	const { current } = timeline;
	const isLive = single || require_location.isSamePage(current.location, location);
	require_commit.useCommit(() => {
		if (isLive) contents.set(current, children);
	});
	require_commit.useCommit(() => navigator.connect(timeline), [navigator, timeline]);
	return (0, react.createElement)("div", {
		...attributes,
		style: {
			display: "grid",
			...style
		}
	}, timeline.pages.map((page) => {
		const isLeaving = !isLive || page !== current;
		const content = (0, react.createElement)(require_route_data.KeepRouteData, { isLeaving }, isLeaving ? contents.get(page) : children);
		return (0, react.createElement)(PageView, {
			key: page.id,
			page
		}, content);
	}));
}
exports.TransitionViews = TransitionViews;
