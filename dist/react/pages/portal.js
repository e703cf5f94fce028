import { createElement } from "react";
import { createPortal } from "react-dom";
import { useOnServer } from "../on-server.js";
// src/react/pages/portal.ts
var Z_INDEX = {
	bottom: 1e3,
	middle: 1100,
	top: 1200
};
/**
* Renders its children in a fixed layer outside both pages, so that they do not move with a page.
*
* @example
* <TransitionPortal level="top"><Curtain /></TransitionPortal>
*/
function TransitionPortal({ level = "middle", children }) {
	const style = {
		position: "fixed",
		top: 0,
		left: 0,
		zIndex: Z_INDEX[level] ?? Z_INDEX.middle
	};
	return useOnServer() ? null : createPortal(createElement("div", { style }, children), document.body);
}
export { TransitionPortal };
