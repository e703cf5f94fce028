import { createElement, forwardRef, useContext } from "react";
import { isAbsolute, pointsAt, routeOf } from "../../pages/app/location.js";
import { toVisit } from "../../pages/app/options.js";
import { isPlainClick } from "../../pages/links.js";
import { isGiven } from "../../runtime/dom/values.js";
import { SiteContext } from "./context.js";
// src/react/pages/link.ts
/** Without a provider, the message is logged and the browser loads the page. */
function startVisit(site, { to, state, replace, ...effect }, event) {
	if (!to) console.error("xyz: a transition has no `to`; give it the path of a page.");
	else if (site) site.navigator.go(to, toVisit(effect, site.defaults, event), {
		state,
		replace
	});
	else {
		console.error("xyz: a transition link is outside TransitionProvider; wrap your layout in one.");
		location.assign(to);
	}
}
/** `effectFor` gives the effect at the time of the click, in place of the one in the props. */
function useLink(props, ref, effectFor) {
	const site = useContext(SiteContext);
	const { to, state, replace, exit, entry, trigger, mode, enter, usual, leave, y, preventScrollJump, ...rest } = props;
	const { activeClass, activeClassName = activeClass, activeStyle, partiallyActive, className, style, onClick, ...anchor } = rest;
	const isBareHash = to.startsWith("#");
	const isRoute = !isBareHash && !isAbsolute(to);
	const isActive = site && isRoute && pointsAt(to, site.location, partiallyActive);
	const link = isRoute && !isGiven(anchor.download) ? site?.link : void 0;
	function handleClick(event) {
		onClick?.(event);
		const { currentTarget, nativeEvent } = event;
		if (isBareHash || !isPlainClick(event, currentTarget)) return;
		event.preventDefault();
		const effect = effectFor?.(nativeEvent) ?? {
			exit,
			entry,
			trigger,
			mode,
			enter,
			usual,
			leave
		};
		const isFromRoot = isRoute && to.startsWith("/");
		const destination = {
			to: site && !isFromRoot ? routeOf(currentTarget, site.location) : to,
			state,
			replace: replace ?? currentTarget.href === location.href
		};
		startVisit(site, {
			...effect,
			...destination,
			y,
			preventScrollJump
		}, nativeEvent);
	}
	return createElement(link ?? "a", {
		"aria-current": isActive ? "page" : void 0,
		...anchor,
		[link ? "to" : "href"]: to,
		ref,
		className: [className, isActive && activeClassName].filter(Boolean).join(" ") || void 0,
		style: isActive ? {
			...style,
			...activeStyle
		} : style,
		onClick: handleClick
	});
}
/**
* A link that says how the old page leaves and how the new page enters.
*
* @example
* <TransitionLink to="/about" exit={{ xyz: 'fade left' }} entry={{ xyz: 'fade right' }}>About</TransitionLink>
*/
var TransitionLink = /* @__PURE__ */ forwardRef(function TransitionLink(props, ref) {
	return useLink(props, ref);
});
export { TransitionLink, startVisit, useLink };
