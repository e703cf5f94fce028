const require_errors = require("../../runtime/dom/errors.js");
const require_values = require("../../runtime/dom/values.js");
const require_style = require("../../runtime/dom/style.js");
const require_undo = require("../../runtime/dom/undo.js");
const require_change = require("./change.js");
const require_landing = require("./landing.js");
// src/pages/app/timeline.ts
/** Where a new page starts, unless Back or Forward restores a position. */
function landingPlace({ y, preventScrollJump }, anchor) {
	let place = anchor ?? (preventScrollJump ? scrollY : 0);
	require_errors.guard(() => {
		if (require_values.isGiven(y)) place = typeof y === "function" ? y() : y;
	});
	return place;
}
/** Two live pages share the screen. `render` is called whenever `pages` or a status has changed. */
function createTimeline(first, render) {
	const firstPage = require_change.createPage(0, first);
	const timeline = {
		pages: [firstPage],
		current: firstPage,
		change: replacePage
	};
	/** Stops what is left of the current page's arrival. */
	const arrival = [];
	const frameStyles = [];
	function replacePage(location, change, scroll) {
		const old = timeline.current;
		const page = require_change.createPage(old.id + 1, location, change);
		timeline.current = page;
		require_undo.undoAll(arrival);
		holdFrame(old.node?.parentElement);
		const mountNext = () => mount(page, change, scroll);
		if (old.node && change.visit.mode === "successive") leave(old, change, mountNext);
		else {
			if (old.node) leave(old, change);
			else drop(old);
			mountNext();
		}
		render();
	}
	/** The frame keeps its height while it may be empty, or the page would scroll. */
	function holdFrame(frame) {
		if (!frame || frameStyles.length > 0) return;
		frameStyles.push(require_style.overrideStyle(frame, `min-height:${frame.offsetHeight}px;overflow-x:clip;overflow-anchor:none`));
	}
	function leave(old, change, done) {
		const node = old.node;
		Object.assign(old, {
			status: "exiting",
			exit: change.exit,
			entry: change.entry
		});
		const unpin = require_landing.pin(node);
		node.inert = true;
		node.style.zIndex = String(change.exit.zIndex);
		change.started.exit({
			...change.exit,
			node
		});
		require_change.playSide(old, change, "exit", () => {
			node.style.visibility = "hidden";
			node.style.opacity = "0";
			unpin();
			old.status = "exited";
			render();
			setTimeout(() => {
				drop(old);
				settle();
			});
			done?.();
		});
	}
	function drop(page) {
		timeline.pages = timeline.pages.filter((other) => other !== page);
	}
	function mount(page, change, scroll) {
		if (page !== timeline.current) return;
		page.onCommit = (status) => {
			if (page !== timeline.current) return;
			if (status === "exited") {
				page.status = "entering";
				render();
			} else {
				page.onCommit = void 0;
				enter(page, change, scroll);
			}
		};
		const add = () => {
			timeline.pages = [...timeline.pages, page];
			render();
		};
		arrival.push(require_change.after(change.entry.delay, add));
	}
	function enter(page, change, scroll) {
		const node = page.node;
		const anchor = require_landing.findAnchor(node, page.location.hash);
		require_landing.scrollToPlace(scroll ?? landingPlace(change.visit, anchor));
		arrival.push(require_style.setStyle(node, "z-index", change.entry.zIndex));
		const visible = unveil(node, change.entry.appearAfter, anchor);
		change.started.entry({
			...change.entry,
			node,
			visible
		});
		const finish = () => {
			if (page !== timeline.current) return;
			page.status = "entered";
			settle();
		};
		const finishOnceVisible = () => {
			visible.then(finish);
		};
		arrival.push(require_change.playSide(page, change, "entry", finishOnceVisible));
	}
	/** Keeps a page invisible for `seconds`, and then gives it the focus. */
	function unveil(node, seconds, anchor) {
		const removeVeil = seconds > 0 ? require_style.setStyle(node, "visibility", "hidden") : void 0;
		return new Promise((resolve) => {
			const show = () => {
				removeVeil?.();
				require_landing.moveFocus(node, anchor);
				resolve();
			};
			arrival.push(require_change.after(seconds, show));
		});
	}
	function settle() {
		if (timeline.pages.length === 1 && timeline.current.status === "entered") {
			require_undo.undoAll(frameStyles);
			require_undo.undoAll(arrival);
		}
		render();
	}
	return timeline;
}
exports.createTimeline = createTimeline;
