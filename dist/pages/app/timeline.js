import { guard } from "../../runtime/dom/errors.js";
import { isGiven } from "../../runtime/dom/values.js";
import { overrideStyle, setStyle } from "../../runtime/dom/style.js";
import { undoAll } from "../../runtime/dom/undo.js";
import { after, createPage, playSide } from "./change.js";
import { findAnchor, moveFocus, pin, scrollToPlace } from "./landing.js";
// src/pages/app/timeline.ts
/** Where a new page starts, unless Back or Forward restores a position. */
function landingPlace({ y, preventScrollJump }, anchor) {
	let place = anchor ?? (preventScrollJump ? scrollY : 0);
	guard(() => {
		if (isGiven(y)) place = typeof y === "function" ? y() : y;
	});
	return place;
}
/** Two live pages share the screen. `render` is called whenever `pages` or a status has changed. */
function createTimeline(first, render) {
	const firstPage = createPage(0, first);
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
		const page = createPage(old.id + 1, location, change);
		timeline.current = page;
		undoAll(arrival);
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
		frameStyles.push(overrideStyle(frame, `min-height:${frame.offsetHeight}px;overflow-x:clip;overflow-anchor:none`));
	}
	function leave(old, change, done) {
		const node = old.node;
		Object.assign(old, {
			status: "exiting",
			exit: change.exit,
			entry: change.entry
		});
		const unpin = pin(node);
		node.inert = true;
		node.style.zIndex = String(change.exit.zIndex);
		change.started.exit({
			...change.exit,
			node
		});
		playSide(old, change, "exit", () => {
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
		arrival.push(after(change.entry.delay, add));
	}
	function enter(page, change, scroll) {
		const node = page.node;
		const anchor = findAnchor(node, page.location.hash);
		scrollToPlace(scroll ?? landingPlace(change.visit, anchor));
		arrival.push(setStyle(node, "z-index", change.entry.zIndex));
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
		arrival.push(playSide(page, change, "entry", finishOnceVisible));
	}
	/** Keeps a page invisible for `seconds`, and then gives it the focus. */
	function unveil(node, seconds, anchor) {
		const removeVeil = seconds > 0 ? setStyle(node, "visibility", "hidden") : void 0;
		return new Promise((resolve) => {
			const show = () => {
				removeVeil?.();
				moveFocus(node, anchor);
				resolve();
			};
			arrival.push(after(seconds, show));
		});
	}
	function settle() {
		if (timeline.pages.length === 1 && timeline.current.status === "entered") {
			undoAll(frameStyles);
			undoAll(arrival);
		}
		render();
	}
	return timeline;
}
export { createTimeline };
