import { listen } from "../dom/listen.js";
import { shared } from "../dom/shared.js";
import { styleOf } from "../dom/style.js";
import { toElements } from "../dom/target.js";
import { undoAll } from "../dom/undo.js";
import { optionsError } from "../play/options.js";
import { staggerTogether } from "../play/sibling-index.js";
import { stateOf } from "../play/state.js";
import { transition } from "../play/transition.js";
import { catchUp } from "./catch-up.js";
import { createGhosts, position } from "./ghost.js";
import { glide } from "./glide.js";
import { keepFocus } from "./keep-focus.js";
import { measure } from "./layout.js";
// src/runtime/lists/group.ts
function animateChildren(container, given) {
	const options = {
		...given,
		prepare: staggerTogether
	};
	const ghosts = /* @__PURE__ */ new Map();
	const positioning = [];
	const focus = keepFocus(container);
	const liveChildren = () => [...container.children].filter((child) => !ghosts.has(child));
	let layout = measure(container, liveChildren());
	function remeasure() {
		layout = measure(container, liveChildren());
	}
	function release(element) {
		undoAll(ghosts.get(element)?.undos ?? []);
		ghosts.delete(element);
		if (ghosts.size === 0) undoAll(positioning);
	}
	function bury(gone) {
		for (const { element } of gone) element.remove();
		for (const { element } of gone) release(element);
	}
	function playEntrances(added, moved) {
		catchUp(moved);
		const entering = [...added.filter((child) => stateOf(child) !== "entering"), ...moved.filter((child) => stateOf(child) === "entering")];
		if (entering.length > 0) transition(entering, "in", options);
	}
	async function playExits(removed, before) {
		if (styleOf(container).position === "static" && positioning.length === 0) positioning.push(position(container));
		const created = createGhosts(container, removed, before.children);
		for (const ghost of created) ghosts.set(ghost.element, ghost);
		mutations.takeRecords();
		const elements = created.map(({ element }) => element);
		catchUp(elements);
		await transition(elements, "out", options);
		bury(created.filter((ghost) => ghosts.get(ghost.element) === ghost));
	}
	function update(records) {
		const before = layout;
		const taken = records.flatMap(({ removedNodes }) => [...removedNodes]);
		taken.forEach(release);
		focus.restore();
		const added = liveChildren().filter((child) => !before.children.has(child));
		playEntrances(added, taken.filter((child) => child.parentNode === container));
		remeasure();
		const removed = [...before.children.keys()].filter((child) => !layout.children.has(child));
		for (const child of removed) resizes.unobserve(child);
		for (const child of added) resizes.observe(child);
		glide(container, before, layout);
		const leaving = removed.filter((child) => !child.parentNode && before.children.get(child).width > 0);
		if (leaving.length > 0) playExits(leaving, before);
	}
	const mutations = new MutationObserver(update);
	const resizes = new ResizeObserver(remeasure);
	mutations.observe(container, { childList: true });
	for (const element of [container, ...container.children]) resizes.observe(element);
	const stopListening = listen(container, "xyz:end", ({ target, detail }) => {
		const box = layout.children.get(target);
		if (box && detail.mode === "out") box.width = 0;
	});
	return () => {
		mutations.disconnect();
		resizes.disconnect();
		stopListening();
		focus.stop();
		bury([...ghosts.values()]);
	};
}
var animateOnce = /* @__PURE__ */ shared(animateChildren);
/** Animates a container's children as any code adds, removes or reorders them. Returns a function that undoes it. */
function group(container, options = {}) {
	const containers = toElements(container, "container");
	const error = optionsError(options);
	if (error) throw error;
	const undos = containers.map((element) => animateOnce(element, options));
	return () => undoAll(undos);
}
export { group };
