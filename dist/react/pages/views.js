import { createElement, useCallback, useContext, useMemo, useReducer, useState } from "react";
import { isSamePage } from "../../pages/app/location.js";
import { createSingleTimeline } from "../../pages/app/single-timeline.js";
import { createTimeline } from "../../pages/app/timeline.js";
import { KeepRouteData } from "../route-data.js";
import { PageContext, SiteContext, stateOf } from "./context.js";
import { useCommit } from "../commit.js";
// src/react/pages/views.ts
/** Both pages lie in one grid cell, so each keeps its own height and neither needs positioning. */
var CELL = {
	gridArea: "1 / 1",
	minWidth: 0
};
function PageView({ page, children }) {
	const { status, exit, entry } = page;
	const value = useMemo(() => ({
		page,
		state: stateOf({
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
	const ref = useCallback((node) => {
		if (node) page.node = node;
	}, [page]);
	useCommit(() => page.onCommit?.(status), [page, status]);
	return createElement("div", {
		ref,
		style: CELL,
		"data-xyz-status": status
	}, createElement(PageContext.Provider, { value }, children));
}
/**
* Wraps the part of the layout that changes. It keeps the old page on screen until its exit has ended.
*
* @example
* <TransitionViews><Routes location={location}>…</Routes></TransitionViews>
*/
function TransitionViews({ single, style, children, ...attributes }) {
	const site = useContext(SiteContext);
	if (!site) throw new Error("xyz: TransitionViews is outside TransitionProvider; wrap your layout in one.");
	const { navigator, location } = site;
	const [, render] = useReducer((count) => count + 1, 0);
	const [timeline] = useState(() => (single ? createSingleTimeline : createTimeline)(location, render));
	const [contents] = useState(() => /* @__PURE__ */ new WeakMap());
	const { current } = timeline;
	const isLive = single || isSamePage(current.location, location);
	useCommit(() => {
		if (isLive) contents.set(current, children);
	});
	useCommit(() => navigator.connect(timeline), [navigator, timeline]);
	return createElement("div", {
		...attributes,
		style: {
			display: "grid",
			...style
		}
	}, timeline.pages.map((page) => {
		const isLeaving = !isLive || page !== current;
		const content = createElement(KeepRouteData, { isLeaving }, isLeaving ? contents.get(page) : children);
		return createElement(PageView, {
			key: page.id,
			page
		}, content);
	}));
}
export { TransitionViews };
