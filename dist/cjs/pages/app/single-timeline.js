const require_platform = require("../../runtime/dom/platform.js");
const require_style = require("../../runtime/dom/style.js");
const require_undo = require("../../runtime/dom/undo.js");
const require_state = require("../../runtime/core/state.js");
const require_change = require("./change.js");
const require_landing = require("./landing.js");
// src/pages/app/single-timeline.ts
/** How long an exit holds for a page that is slow to come, in seconds. */
var PATIENCE = 1;
/** For routers that cannot keep the old page alive: one wrapper exits, the router navigates and scrolls, it enters. */
function createSingleTimeline(first, render) {
	const page = require_change.createPage(0, first);
	const undos = [];
	let ownStyle;
	function begin(status, change) {
		const node = page.node;
		require_undo.undoAll(undos);
		require_state.lifeOf(node).playing?.interrupt();
		for (const animation of require_platform.canAnimate() ? node.getAnimations() : []) animation.cancel();
		ownStyle ??= node.style.cssText;
		node.style.cssText = ownStyle;
		if (status !== "entered") undos.push(require_style.overrideStyle(node.parentElement, "overflow-x:clip;overflow-anchor:none"));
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
			undos.push(require_change.playSide(page, change, "exit", () => {
				node.style.visibility = "hidden";
				undos.push(require_change.after(PATIENCE, callOff));
				navigate();
			}));
			return callOff;
		},
		change(location, change) {
			const node = begin("entering", change);
			page.location = location;
			require_landing.moveFocus(node, require_landing.findAnchor(node, location.hash));
			change.started.entry({
				...change.entry,
				node,
				visible: Promise.resolve()
			});
			undos.push(require_change.playSide(page, change, "entry", () => {
				require_undo.undoAll(undos);
				page.status = "entered";
				render();
			}));
		}
	};
}
exports.createSingleTimeline = createSingleTimeline;
