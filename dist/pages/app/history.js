import { listen } from "../../runtime/dom/listen.js";
import { undoAll } from "../../runtime/dom/undo.js";
import { navigationApi } from "../navigation-api.js";
import { load, save } from "../storage.js";
import { idOf } from "./location.js";
// src/pages/app/history.ts
/** The browser would scroll the old page before it has left. It still restores a page that is loaded anew. */
function takeOverScrollRestoration() {
	const take = () => {
		history.scrollRestoration = "manual";
	};
	const giveBack = () => {
		history.scrollRestoration = "auto";
	};
	const onShow = ({ persisted }) => {
		if (persisted) take();
	};
	take();
	return [
		listen(window, "pagehide", giveBack),
		listen(window, "pageshow", onShow),
		giveBack
	];
}
function createHistory(first) {
	let entries = [{ id: idOf(first) }];
	let index = 0;
	let isTraversal = true;
	let lastPop;
	/** The entries outlive a reload, but for their effects. */
	function saveEntries() {
		save("history", [entries.map(({ id, scroll }) => ({
			id,
			scroll
		})), index]);
	}
	function loadEntries() {
		const stored = load("history");
		const [storedEntries = [], storedIndex = 0] = Array.isArray(stored) ? stored : [];
		if (entries.length === 1 && storedEntries?.[storedIndex]?.id === idOf(first)) {
			entries = storedEntries;
			index = storedIndex;
		}
	}
	/** Without keys an id may come twice; the nearest is meant, and most often the one before. */
	function findEntry(id) {
		return [...entries.keys()].filter((at) => at !== index && entries[at].id === id).sort((a, b) => Math.abs(a - index) - Math.abs(b - index))[0];
	}
	function push(id, visit) {
		index += 1;
		entries = [...entries.slice(0, index), {
			id,
			wayIn: visit
		}];
		return {
			visit,
			reversed: false
		};
	}
	function traverse(to) {
		const reversed = to < index;
		const passed = entries.slice(Math.min(to, index) + 1, Math.max(to, index) + 1);
		index = to;
		return {
			visit: passed.findLast(({ wayIn }) => wayIn)?.wayIn,
			reversed,
			scroll: entries[to].scroll
		};
	}
	return {
		connect(onTraverse, restoresScroll) {
			const onPop = (event) => {
				lastPop = {
					scroll: scrollY,
					isAnimated: event.hasUAVisualTransition,
					isTraversal
				};
				onTraverse();
			};
			const onNavigate = ({ navigationType }) => {
				isTraversal = navigationType === "traverse";
			};
			loadEntries();
			const undos = [listen(window, "popstate", onPop, { capture: true }), listen(window, "pagehide", saveEntries)];
			const navigation = navigationApi();
			if (navigation) undos.push(listen(navigation, "navigate", onNavigate));
			if (restoresScroll) undos.push(...takeOverScrollRestoration());
			return () => undoAll(undos);
		},
		step(location, visit) {
			const pop = visit ? void 0 : lastPop;
			lastPop = void 0;
			entries[index].scroll = pop ? pop.scroll : scrollY;
			const known = pop?.isTraversal ? findEntry(idOf(location)) : void 0;
			return {
				...known === void 0 ? push(idOf(location), visit) : traverse(known),
				isAnimated: pop?.isAnimated
			};
		}
	};
}
export { createHistory };
