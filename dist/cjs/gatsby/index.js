Object.defineProperties(exports, {
	__esModule: { value: true },
	[Symbol.toStringTag]: { value: "Module" }
});
const require_link = require("../react/pages/link.js");
const require_ani_link = require("../react/pages/ani-link.js");
let gatsby = require("gatsby");
let react = require("react");
const require_provider = require("../react/pages/provider.js");
const require_observer = require("../react/pages/observer.js");
const require_page_transition = require("../react/pages/page-transition.js");
const require_portal = require("../react/pages/portal.js");
const require_views = require("../react/pages/views.js");
const require_hooks = require("../react/pages/hooks.js");
// src/gatsby/index.ts
var WithPageProps = ({ page }) => (0, react.cloneElement)(page, require_hooks.useTransitionState());
/**
* After each navigation Gatsby's router focuses its wrapper, and so scrolls to it. Here the timeline scrolls and moves
* the focus, so the wrapper takes it only while no page has it, and scrolls nothing.
*/
function CalmRouterFocus() {
	(0, react.useEffect)(() => {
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
		const views = (0, react.createElement)(require_views.TransitionViews, { style }, injectPageProps ? (0, react.createElement)(WithPageProps, { page: element }) : element);
		const prefix = (0, gatsby.withPrefix)("/");
		const { pathname } = props.location;
		const location = {
			...props.location,
			pathname: pathname.startsWith(prefix) ? pathname.slice(prefix.length - 1) : pathname
		};
		return (0, react.createElement)(require_provider.TransitionProvider, {
			...settings,
			location,
			navigate: gatsby.navigate,
			link: gatsby.Link
		}, layout ? (0, react.createElement)(layout, props, views) : views, (0, react.createElement)(CalmRouterFocus));
	},
	shouldUpdateScroll: ({ prevRouterProps }) => !prevRouterProps
});
exports.AniLink = require_ani_link.AniLink;
exports.PageTransition = require_page_transition.PageTransition;
exports.TransitionLink = require_link.TransitionLink;
exports.TransitionObserver = require_observer.TransitionObserver;
exports.TransitionPortal = require_portal.TransitionPortal;
exports.TransitionProvider = require_provider.TransitionProvider;
exports.TransitionState = require_hooks.TransitionState;
exports.TransitionViews = require_views.TransitionViews;
exports.createTransitions = createTransitions;
exports.useTransitionState = require_hooks.useTransitionState;
exports.useTransitionStore = require_hooks.useTransitionStore;
exports.useTriggerTransition = require_hooks.useTriggerTransition;
