import { differsInSize } from "../../dom/boxes.js";
import { listen } from "../../dom/listen.js";
import { shared } from "../../dom/shared.js";
import { undoAll } from "../../dom/undo.js";
import { travels } from "./course.js";
import { SHARED, followChanges, followMovement, noteAll } from "./names.js";
// src/runtime/parts/shared/watch.ts
/** The page often changes in answer to these, or after them, so the elements are noted at once. */
var INPUTS = [
	"pointerdown",
	"click",
	"keydown",
	"input",
	"submit",
	"scrollend"
];
/** These start a scroll, which is then followed frame by frame. */
var SCROLL_STARTS = ["wheel", "touchmove"];
/** These may show, hide or move an element with no change in the document. */
var CHANGES = [
	"change",
	"toggle",
	"hashchange",
	"resize",
	"load",
	"animationstart",
	"transitionrun",
	"xyz:start"
];
/** Noting stops after this many frames without movement. A new animation shows none in its first. */
var CALM_FRAMES = 3;
/** The only shared element of a page may be replaced, which stops and starts the watch. So this outlives it. */
var registries = /* @__PURE__ */ new WeakMap();
var knownSizes = /* @__PURE__ */ new WeakMap();
/** Around an element that is changing its size, rounding makes others tremble by a fraction of a pixel. */
function hasNewSize({ target, contentRect }) {
	const known = knownSizes.get(target);
	const isNew = !known || differsInSize(known, contentRect);
	if (isNew) knownSizes.set(target, contentRect);
	return isNew;
}
/** Lists and frameworks start their own motion a few microtasks after a change, and a travel must allow for it. */
async function afterOthers() {
	for (let turn = 0; turn < 4; turn++) await Promise.resolve();
}
var watch = /* @__PURE__ */ shared((root) => {
	const registry = registries.get(root) ?? {
		root,
		names: /* @__PURE__ */ new Map(),
		replaced: /* @__PURE__ */ new Map()
	};
	registries.set(root, registry);
	const moved = [];
	const observed = /* @__PURE__ */ new Set();
	let isAsked = false;
	let isStopped = false;
	let frame = 0;
	let calmFrames = 0;
	function noteInNextFrame() {
		frame ||= requestAnimationFrame(() => {
			frame = 0;
			calmFrames = followMovement(registry) ? 0 : calmFrames + 1;
			if (calmFrames < CALM_FRAMES) noteInNextFrame();
		});
	}
	/** An element that CSS alone shows or hides changes its size, and so may one that moves it. A traveller's is no news. */
	function observeSizes() {
		const resting = [...root.querySelectorAll(`[${SHARED}]`)].filter((element) => !travels.has(element));
		const wanted = new Set(resting.flatMap((each) => [
			each,
			each.parentElement ?? each,
			document.documentElement
		]));
		for (const element of observed) if (!wanted.has(element) && observed.delete(element)) sizes.unobserve(element);
		for (const element of wanted) if (!observed.has(element) && observed.add(element)) sizes.observe(element);
	}
	function keepNoting() {
		calmFrames = 0;
		if (!isStopped && registry.names.size > 0) noteInNextFrame();
	}
	function update() {
		followChanges(registry, moved.splice(0));
		keepNoting();
	}
	function updateSoon() {
		if (isAsked) return;
		isAsked = true;
		afterOthers().then(() => {
			isAsked = false;
			update();
			if (!isStopped) observeSizes();
		});
	}
	const sizes = new ResizeObserver((entries) => {
		if (entries.filter(hasNewSize).length === 0) return;
		update();
		for (const element of observed) if (travels.has(element) && observed.delete(element)) sizes.unobserve(element);
		requestAnimationFrame(() => isStopped || observeSizes());
	});
	const changes = new MutationObserver((records) => {
		for (const { addedNodes } of records) moved.push(...addedNodes);
		updateSoon();
	});
	changes.observe(root, {
		subtree: true,
		childList: true,
		attributes: true
	});
	const stops = [
		...INPUTS.map((type) => listen(window, type, () => isAsked || noteAll(registry), { capture: true })),
		...SCROLL_STARTS.map((type) => listen(window, type, keepNoting, {
			capture: true,
			passive: true
		})),
		...CHANGES.map((type) => listen(window, type, updateSoon, { capture: true }))
	];
	updateSoon();
	return () => {
		isStopped = true;
		changes.disconnect();
		sizes.disconnect();
		cancelAnimationFrame(frame);
		undoAll(stops);
		updateSoon();
	};
});
export { watch };
