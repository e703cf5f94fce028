const require_listen = require("../../runtime/dom/listen.js");
const require_undo = require("../../runtime/dom/undo.js");
const require_navigation_api = require("../navigation-api.js");
const require_storage = require("../storage.js");
const require_location = require("./location.js");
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
		require_listen.listen(window, "pagehide", giveBack),
		require_listen.listen(window, "pageshow", onShow),
		giveBack
	];
}
function createHistory(first) {
	let entries = [{ id: require_location.idOf(first) }];
	let index = 0;
	let isTraversal = true;
	let lastPop;
	/** The entries outlive a reload, but for their effects. */
	function saveEntries() {
		require_storage.save("history", [entries.map(({ id, scroll }) => ({
			id,
			scroll
		})), index]);
	}
	function loadEntries() {
		const stored = require_storage.load("history");
		const [storedEntries = [], storedIndex = 0] = Array.isArray(stored) ? stored : [];
		if (entries.length === 1 && storedEntries?.[storedIndex]?.id === require_location.idOf(first)) {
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
			const undos = [require_listen.listen(window, "popstate", onPop, { capture: true }), require_listen.listen(window, "pagehide", saveEntries)];
			const navigation = require_navigation_api.navigationApi();
			if (navigation) undos.push(require_listen.listen(navigation, "navigate", onNavigate));
			if (restoresScroll) undos.push(...takeOverScrollRestoration());
			return () => require_undo.undoAll(undos);
		},
		step(location, visit) {
			const pop = visit ? void 0 : lastPop;
			lastPop = void 0;
			entries[index].scroll = pop ? pop.scroll : scrollY;
			const known = pop?.isTraversal ? findEntry(require_location.idOf(location)) : void 0;
			return {
				...known === void 0 ? push(require_location.idOf(location), visit) : traverse(known),
				isAnimated: pop?.isAnimated
			};
		}
	};
}
exports.createHistory = createHistory;
