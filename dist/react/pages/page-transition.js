import { createElement, useContext, useRef, useState } from "react";
import { checkedTime } from "../../pages/checks.js";
import { motionFactor } from "../../pages/motion.js";
import { PageContext, SiteContext } from "./context.js";
import { useCommit } from "../commit.js";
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
	const { page, state } = useContext(PageContext) ?? {};
	const fallbackTime = useContext(SiteContext)?.transitionTime;
	const time = checkedTime("transitionTime", transitionTime ?? fallbackTime) ?? 250;
	const status = state?.transitionStatus ?? "entered";
	const ref = useRef(null);
	const [isFresh, setFresh] = useState(status === "entering");
	const [isStill, setStill] = useState(false);
	useCommit(() => {
		if (page) page.ownLength = time / 1e3;
		ref.current.getBoundingClientRect();
		setFresh(false);
		setStill(motionFactor() === 0);
	}, [page, time]);
	const style = {
		...defaultStyle ?? {
			transition: `opacity ${time}ms ease-in-out`,
			opacity: 0
		},
		...transitionStyles[isFresh ? "exited" : status],
		...isStill && { transition: "none" }
	};
	return createElement("div", {
		ref,
		style
	}, children);
}
export { PageTransition };
