let react = require("react");
const require_location = require("../../pages/app/location.js");
const require_options = require("../../pages/app/options.js");
const require_links = require("../../pages/links.js");
const require_values = require("../../runtime/dom/values.js");
const require_context = require("./context.js");
// src/react/pages/link.ts
/** Without a provider, the message is logged and the browser loads the page. */
function startVisit(site, { to, state, replace, ...effect }, event) {
	if (!to) console.error("xyz: a transition has no `to`; give it the path of a page.");
	else if (site) site.navigator.go(to, require_options.toVisit(effect, site.defaults, event), {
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
	const site = (0, react.useContext)(require_context.SiteContext);
	const { to, state, replace, exit, entry, trigger, mode, enter, usual, leave, y, preventScrollJump, ...rest } = props;
	const { activeClass, activeClassName = activeClass, activeStyle, partiallyActive, className, style, onClick, ...anchor } = rest;
	const isBareHash = to.startsWith("#");
	const isRoute = !isBareHash && !require_location.isAbsolute(to);
	const isActive = site && isRoute && require_location.pointsAt(to, site.location, partiallyActive);
	const link = isRoute && !require_values.isGiven(anchor.download) ? site?.link : void 0;
	function handleClick(event) {
		onClick?.(event);
		const { currentTarget, nativeEvent } = event;
		if (isBareHash || !require_links.isPlainClick(event, currentTarget)) return;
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
			to: site && !isFromRoot ? require_location.routeOf(currentTarget, site.location) : to,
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
	return (0, react.createElement)(link ?? "a", {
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
var TransitionLink = /* @__PURE__ */ (0, react.forwardRef)(function TransitionLink(props, ref) {
	return useLink(props, ref);
});
exports.TransitionLink = TransitionLink;
exports.startVisit = startVisit;
exports.useLink = useLink;
