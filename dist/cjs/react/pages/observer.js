let react = require("react");
const require_platform = require("../../runtime/dom/platform.js");
const require_hooks = require("./hooks.js");
// src/react/pages/observer.ts
/**
* Like `TransitionState`, but it only updates while an element is in view.
*
* @example
* <TransitionObserver>{(state, ref) => <p ref={ref}>{state.transitionStatus}</p>}</TransitionObserver>
*/
function TransitionObserver({ forceRender, children }) {
	const latest = require_hooks.useTransitionState();
	const [shown, setShown] = (0, react.useState)(latest);
	const [node, setNode] = (0, react.useState)(null);
	const [isInView, setInView] = (0, react.useState)(false);
	(0, react.useEffect)(() => {
		if (!node || !require_platform.canAnimate()) return;
		const observer = new IntersectionObserver((entries) => setInView(entries.at(-1).isIntersecting));
		observer.observe(node);
		return () => observer.disconnect();
	}, [node]);
	if ((forceRender || isInView || !require_platform.canAnimate()) && shown.transitionStatus !== latest.transitionStatus) setShown(latest);
	return children(shown, setNode);
}
exports.TransitionObserver = TransitionObserver;
