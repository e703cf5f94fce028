let react = require("react");
const require_checks = require("../../pages/checks.js");
const require_motion = require("../../pages/motion.js");
const require_context = require("./context.js");
const require_commit = require("../commit.js");
// src/react/pages/page-transition.ts
var FADE = {
	entering: { opacity: 1 },
	entered: { opacity: 1 }
};
/**
* Wraps one page, and gives it its own transition instead of the provider's.
*
* @example
* <PageTransition transitionTime={500}><About /></PageTransition>
*/
function PageTransition({ transitionTime, defaultStyle, transitionStyles = FADE, children }) {
	const { page, state } = (0, react.useContext)(require_context.PageContext) ?? {};
	const fallbackTime = (0, react.useContext)(require_context.SiteContext)?.transitionTime;
	const time = require_checks.checkedTime("transitionTime", transitionTime ?? fallbackTime) ?? 250;
	const status = state?.transitionStatus ?? "entered";
	const ref = (0, react.useRef)(null);
	const [isFresh, setFresh] = (0, react.useState)(status === "entering");
	const [isStill, setStill] = (0, react.useState)(false);
	require_commit.useCommit(() => {
		if (page) page.ownLength = time / 1e3;
		ref.current.getBoundingClientRect();
		setFresh(false);
		setStill(require_motion.motionFactor() === 0);
	}, [page, time]);
	const style = {
		...defaultStyle ?? {
			transition: `opacity ${time}ms ease-in-out`,
			opacity: 0
		},
		...transitionStyles[isFresh ? "exited" : status],
		...isStill && { transition: "none" }
	};
	return (0, react.createElement)("div", {
		ref,
		style
	}, children);
}
exports.PageTransition = PageTransition;
