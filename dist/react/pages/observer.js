import { useEffect, useState } from "react";
import { canAnimate } from "../../runtime/dom/platform.js";
import { useTransitionState } from "./hooks.js";
// src/react/pages/observer.ts
/**
* Like `TransitionState`, but it only updates while an element is in view.
*
* @example
* <TransitionObserver>{(state, ref) => <p ref={ref}>{state.transitionStatus}</p>}</TransitionObserver>
*/
function TransitionObserver({ forceRender, children }) {
	const latest = useTransitionState();
	const [shown, setShown] = useState(latest);
	const [node, setNode] = useState(null);
	const [isInView, setInView] = useState(false);
	useEffect(() => {
		if (!node || !canAnimate()) return;
		const observer = new IntersectionObserver((entries) => setInView(entries.at(-1).isIntersecting));
		observer.observe(node);
		return () => observer.disconnect();
	}, [node]);
	if ((forceRender || isInView || !canAnimate()) && shown.transitionStatus !== latest.transitionStatus) setShown(latest);
	return children(shown, setNode);
}
export { TransitionObserver };
