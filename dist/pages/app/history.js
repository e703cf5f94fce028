import { listen } from "../../runtime/dom.js";
import { undoAll } from "../../runtime/undo.js";
import { load, save } from "../storage.js";
// src/pages/app/history.ts
var idOf = ({ key = "", pathname, search = "", hash = "" }) => `${key} ${pathname}${search}${hash}`;
function createHistory(first) {
	let entries = [{ id: idOf(first) }];
	let index = 0;
	let traversal;
	return {
		connect(onTraverse, restoresScroll) {
			let isNew = false;
			const onPop = (event) => {
				traversal = {
					scroll: scrollY,
					isAnimated: event.hasUAVisualTransition,
					isNew
				};
				onTraverse();
			};
			const restoreBy = (who) => () => void (restoresScroll && (history.scrollRestoration = who));
			const undos = [
				listen(window, "popstate", onPop, true),
				listen(window, "pagehide", restoreBy("auto")),
				listen(window, "pageshow", (event) => event.persisted && restoreBy("manual")()),
				restoreBy("auto")
			];
			if (window.navigation) undos.push(listen(navigation, "navigate", (event) => isNew = event.navigationType != "traverse"));
			restoreBy("manual")();
			const stored = load("history");
			if (entries.length == 1 && stored?.[0]?.[stored[1]]?.id == entries[0].id) [entries, index] = stored;
			undos.push(listen(window, "pagehide", () => save("history", [entries.map(({ id, scroll }) => ({
				id,
				scroll
			})), index])));
			return () => undoAll(undos);
		},
		step(location, visit) {
			const id = idOf(location);
			const left = entries[index];
			const popped = !visit && traversal;
			traversal = void 0;
			left.scroll = popped ? popped.scroll : scrollY;
			const [found] = entries.flatMap((entry, at) => popped && !popped.isNew && entry.id == id && at != index ? at : []).sort((a, b) => Math.abs(a - index) - Math.abs(b - index));
			if (found == null) {
				entries = [...entries.slice(0, ++index), {
					id,
					wayIn: visit
				}];
				return {
					visit,
					reversed: false,
					isAnimated: popped ? popped.isAnimated : false
				};
			}
			const reversed = found < index;
			const passed = entries.slice(Math.min(found, index) + 1, Math.max(found, index) + 1);
			index = found;
			return {
				visit: passed.findLast(({ wayIn }) => wayIn)?.wayIn,
				reversed,
				scroll: entries[found].scroll,
				isAnimated: popped ? popped.isAnimated : false
			};
		}
	};
}
export { createHistory, idOf };
