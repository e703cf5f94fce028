import { canAnimate } from "../../runtime/dom/platform.js";
import { overrideStyle } from "../../runtime/dom/style.js";
import { undoAll } from "../../runtime/dom/undo.js";
import { lifeOf } from "../../runtime/core/state.js";
import { after, createPage, playSide } from "./change.js";
import { findAnchor, moveFocus } from "./landing.js";
// src/pages/app/single-timeline.ts
/** How long an exit holds for a page that is slow to come, in seconds. */
var PATIENCE = 1;
/** For routers that cannot keep the old page alive: one wrapper exits, the router navigates and scrolls, it enters. */
function createSingleTimeline(first, render) {
	const page = createPage(0, first);
	const undos = [];
	let ownStyle;
	function begin(status, change) {
		const node = page.node;
		undoAll(undos);
		lifeOf(node).playing?.interrupt();
		for (const animation of canAnimate() ? node.getAnimations() : []) animation.cancel();
		ownStyle ??= node.style.cssText;
		node.style.cssText = ownStyle;
		if (status !== "entered") undos.push(overrideStyle(node.parentElement, "overflow-x:clip;overflow-anchor:none"));
		node.inert = status === "exiting";
		Object.assign(page, {
			status,
			exit: change.exit,
			entry: change.entry
		});
		render();
		return node;
	}
	return {
		pages: [page],
		current: page,
		exitFirst(change, navigate) {
			const node = begin("exiting", change);
			const callOff = () => {
				if (page.status === "exiting" && page.exit === change.exit) begin("entered", change);
			};
			change.started.exit({
				...change.exit,
				node
			});
			undos.push(playSide(page, change, "exit", () => {
				node.style.visibility = "hidden";
				undos.push(after(PATIENCE, callOff));
				navigate();
			}));
			return callOff;
		},
		change(location, change) {
			const node = begin("entering", change);
			page.location = location;
			moveFocus(node, findAnchor(node, location.hash));
			change.started.entry({
				...change.entry,
				node,
				visible: Promise.resolve()
			});
			undos.push(playSide(page, change, "entry", () => {
				undoAll(undos);
				page.status = "entered";
				render();
			}));
		}
	};
}
export { createSingleTimeline };
