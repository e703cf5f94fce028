import { TransitionLink } from "../react/pages/link.js";
import { AniLink } from "../react/pages/ani-link.js";
import { Link, navigate, withPrefix } from "gatsby";
import { cloneElement, createElement, useEffect } from "react";
import { TransitionProvider } from "../react/pages/provider.js";
import { TransitionObserver } from "../react/pages/observer.js";
import { PageTransition } from "../react/pages/page-transition.js";
import { TransitionPortal } from "../react/pages/portal.js";
import { TransitionViews } from "../react/pages/views.js";
import { TransitionState, useTransitionState, useTransitionStore, useTriggerTransition } from "../react/pages/hooks.js";
// src/gatsby/index.ts
var WithPageProps = ({ page }) => cloneElement(page, useTransitionState());
/**
* After each navigation Gatsby's router focuses its wrapper, and so scrolls to it. Here the timeline scrolls and moves
* the focus, so the wrapper takes it only while no page has it, and scrolls nothing.
*/
function CalmRouterFocus() {
	useEffect(() => {
		const wrapper = document.getElementById("gatsby-focus-wrapper");
		if (!wrapper) return;
		wrapper.focus = () => {
			if (document.activeElement?.closest("[data-xyz-status]:not([inert])")) return;
			HTMLElement.prototype.focus.call(wrapper, { preventScroll: true });
		};
		return () => {
			Reflect.deleteProperty(wrapper, "focus");
		};
	}, []);
	return null;
}
/**
* Creates the two Gatsby APIs for page transitions. Export both from gatsby-browser.js, and `wrapPageElement` from
* gatsby-ssr.js.
*
* @example
* export const { wrapPageElement, shouldUpdateScroll } = createTransitions({ layout: Layout });
*/
var createTransitions = ({ layout, injectPageProps = true, style, ...settings } = {}) => ({
	wrapPageElement({ element, props }) {
		const views = createElement(TransitionViews, { style }, injectPageProps ? createElement(WithPageProps, { page: element }) : element);
		const prefix = withPrefix("/");
		const { pathname } = props.location;
		const location = {
			...props.location,
			pathname: pathname.startsWith(prefix) ? pathname.slice(prefix.length - 1) : pathname
		};
		return createElement(TransitionProvider, {
			...settings,
			location,
			navigate,
			link: Link
		}, layout ? createElement(layout, props, views) : views, createElement(CalmRouterFocus));
	},
	shouldUpdateScroll: ({ prevRouterProps }) => !prevRouterProps
});
export { AniLink, PageTransition, TransitionLink, TransitionObserver, TransitionPortal, TransitionProvider, TransitionState, TransitionViews, createTransitions, useTransitionState, useTransitionStore, useTriggerTransition };
