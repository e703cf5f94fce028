import { optionsError, toElements } from "./arguments.js";
import { catchUp } from "./catch-up.js";
import { listen, styleOf } from "./dom.js";
import { createGhosts, position } from "./ghost.js";
import { glide } from "./glide.js";
import { keepFocus } from "./keep-focus.js";
import { measure } from "./layout.js";
import { shared } from "./shared.js";
import { staggerTogether } from "./sibling-index.js";
import { playing, transition } from "./transition.js";
import { undoAll } from "./undo.js";
// src/runtime/group.ts
var animateChildren = /* @__PURE__ */ shared((container, options) => {
	/** Removed children that are back for their exit, each with its undo list. */
	const ghosts = /* @__PURE__ */ new Map();
	const [restoreFocus, stopKeepingFocus] = keepFocus(container);
	let unposition;
	const liveChildren = () => [...container.children].filter((child) => !ghosts.has(child));
	let layout = measure(container, liveChildren());
	const release = (ghost) => {
		undoAll(ghosts.get(ghost) ?? []);
		if (ghosts.delete(ghost) && !ghosts.size) unposition = void unposition?.();
	};
	const bury = (gone) => {
		for (const ghost of gone) ghost.remove();
		gone.forEach(release);
	};
	const update = (records) => {
		const taken = records.flatMap(({ removedNodes }) => [...removedNodes]);
		taken.forEach(release);
		restoreFocus();
		const before = layout;
		const added = liveChildren().filter((child) => !before.children.has(child));
		const entering = added.filter((child) => playing.get(child)?.[0] != false);
		const interrupted = catchUp(taken.filter((child) => child.parentNode == container));
		entering.push(...interrupted.filter((child) => !playing.get(child)[0]));
		if (entering[0]) transition(entering, "in", options, void 0, staggerTogether);
		layout = measure(container, liveChildren());
		const removed = [...before.children].filter(([child]) => !layout.children.has(child));
		const leaving = removed.filter(([child, box]) => !child.parentNode && box[2]);
		for (const [child] of removed) resizes.unobserve(child);
		for (const child of added) resizes.observe(child);
		glide(container, before, layout);
		if (leaving[0]) {
			if (styleOf(container).position == "static") unposition ??= position(container);
			const created = createGhosts(container, leaving);
			for (const [ghost, undos] of created) ghosts.set(ghost, undos);
			mutations.takeRecords();
			const elements = created.map(([ghost]) => ghost);
			catchUp(elements);
			transition(elements, "out", options, void 0, staggerTogether).then(() => bury(created.flatMap(([ghost, undos]) => ghosts.get(ghost) == undos ? ghost : [])));
		}
	};
	const mutations = new MutationObserver(update);
	const resizes = new ResizeObserver(() => layout = measure(container, liveChildren()));
	mutations.observe(container, { childList: true });
	for (const element of [container, ...container.children]) resizes.observe(element);
	const stopListening = listen(container, "xyz:end", (event) => {
		if (event.detail.mode == "out") layout.children.get(event.target)?.fill(0, 2);
	});
	return () => {
		mutations.disconnect();
		resizes.disconnect();
		stopListening();
		stopKeepingFocus();
		bury([...ghosts.keys()]);
	};
});
/** Animates a container's children as any code adds, removes or reorders them. Returns a function that undoes it. */
function group(container, options = {}) {
	const containers = toElements(container, "container");
	const error = optionsError(options);
	if (error) throw error;
	const undos = containers.map((element) => animateChildren(element, options));
	return () => undoAll(undos);
}
export { group };
