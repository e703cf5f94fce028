import { overrideStyle, setStyle } from "../../runtime/dom.js";
import { guard } from "../../runtime/guard.js";
import { undoAll } from "../../runtime/undo.js";
import { after, createPage, playSide } from "./change.js";
import { findAnchor, moveFocus, scrollUnder } from "./landing.js";
// src/pages/app/timeline.ts
/** Two live pages share the screen. `render` is called whenever `pages` or a status has changed. */
function createTimeline(first, render) {
	const page = createPage(0, first);
	/** Stops what is left of the current page's arrival. */
	let arrival = [];
	let unclip;
	function settle() {
		if (timeline.pages.length == 1 && timeline.current.status == "entered") {
			unclip = void unclip?.();
			undoAll(arrival);
		}
		render();
	}
	function leave(old, change, done) {
		const node = old.node;
		Object.assign(old, {
			status: "exiting",
			exit: change.exit,
			entry: change.entry
		});
		node.inert = true;
		node.style.zIndex = `${change.exit.zIndex}`;
		change.started.exit({
			...change.exit,
			node
		});
		playSide(old, change, "exit", () => {
			node.style.visibility = "hidden";
			node.style.opacity = "0";
			old.status = "exited";
			render();
			setTimeout(() => {
				timeline.pages = timeline.pages.filter((page) => page != old);
				settle();
			});
			done();
		});
	}
	function enter(page, change, scroll, undos) {
		const node = page.node;
		const { y, preventScrollJump } = change.visit;
		const anchor = findAnchor(node, page.location.hash);
		let target = scroll ?? anchor ?? (preventScrollJump ? scrollY : 0);
		if (scroll == null && y != null) guard(() => target = typeof y == "function" ? y() : y);
		scrollUnder(timeline.pages.flatMap((other) => other != page && other.node || []), target);
		undos.push(setStyle(node, "z-index", change.entry.zIndex));
		const visible = new Promise((resolve) => {
			const unveil = change.entry.appearAfter ? setStyle(node, "visibility", "hidden") : void 0;
			const show = () => {
				unveil?.();
				moveFocus(node, anchor);
				resolve();
			};
			undos.push(after(change.entry.appearAfter, show));
		});
		change.started.entry({
			...change.entry,
			node,
			visible
		});
		let remaining = 2;
		const finish = () => {
			if (--remaining) return;
			page.status = "entered";
			settle();
		};
		visible.then(() => page == timeline.current && finish());
		undos.push(playSide(page, change, "entry", finish));
	}
	const timeline = {
		pages: [page],
		current: page,
		change(location, change, scroll) {
			const old = timeline.current;
			const page = timeline.current = createPage(old.id + 1, location, change);
			undoAll(arrival);
			const undos = arrival = [];
			const mount = () => {
				if (page != timeline.current) return;
				undos.push(after(change.entry.delay, () => {
					page.onMount = () => {
						page.onMount = void 0;
						if (page == timeline.current) enter(page, change, scroll, undos);
					};
					timeline.pages = [...timeline.pages, page];
					render();
				}));
			};
			const frame = old.node?.parentElement;
			if (frame && !unclip) unclip = overrideStyle(frame, `min-height:${frame.offsetHeight}px;overflow-x:clip;overflow-anchor:none`);
			const isSuccessive = change.visit.mode == "successive";
			if (old.node) leave(old, change, () => isSuccessive && mount());
			else timeline.pages = timeline.pages.filter((other) => other != old);
			if (!old.node || !isSuccessive) mount();
			render();
		}
	};
	return timeline;
}
export { createTimeline };
