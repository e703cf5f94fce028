import { badArgument } from "../dom/errors.js";
import { toElements } from "../dom/target.js";
import { enter, leave } from "./calls.js";
import { shortcuts } from "./hurry.js";
import { optionsError } from "./options.js";
import { needPart } from "./parts.js";
import { lifeOf } from "./state.js";
// src/runtime/core/swap.ts
var playHalf = ({ mode, elements }, options) => mode === "in" ? enter(elements, options) : leave(elements, options);
async function playTogether(halves, options) {
	return (await Promise.all(halves.map((half) => playHalf(half, options)))).every(Boolean);
}
async function playInTurn(first, second, options) {
	const earlierTurns = first.elements.flatMap((element) => lifeOf(element).queued?.turn ?? []);
	const firstResult = playHalf(first, options);
	const queued = {
		mode: second.mode,
		turn: Promise.all([firstResult, ...earlierTurns])
	};
	for (const element of second.elements) lifeOf(element).queued = queued;
	async function playSecond() {
		const due = second.elements.filter((element) => lifeOf(element).queued === queued);
		return (await Promise.all([firstResult, playHalf({
			...second,
			elements: due
		}, options)])).every(Boolean) && due.length === second.elements.length;
	}
	let result;
	const shortcut = () => {
		result = playSecond();
	};
	shortcuts.add(shortcut);
	await queued.turn;
	shortcuts.delete(shortcut);
	return result ?? playSecond();
}
function swapError(options) {
	const mode = options?.mode;
	return mode === void 0 || [
		"together",
		"out-in",
		"in-out",
		"cross"
	].includes(mode) ? optionsError(options, ["mode"]) : badArgument("mode", mode, "\"together\", \"out-in\", \"in-out\" or \"cross\"");
}
/** Leaves `from` and enters `to`. Resolves to true when both finished, or to false when a later call took over. */
async function swap(from, to, options = {}) {
	const arriving = new Set(toElements(to, "to"));
	const entrance = {
		mode: "in",
		elements: [...arriving]
	};
	const exit = {
		mode: "out",
		elements: toElements(from, "from").filter((element) => !arriving.has(element))
	};
	const error = swapError(options);
	if (error) {
		await playTogether([exit, entrance], {});
		throw error;
	}
	const { mode, ...rest } = options;
	if (mode === "out-in") return playInTurn(exit, entrance, rest);
	if (mode === "in-out") return playInTurn(entrance, exit, rest);
	const overlap = (mode === "cross" ? needPart("cross")?.engine : void 0)?.(exit.elements, entrance.elements);
	const result = playTogether([exit, entrance], rest);
	overlap?.();
	return result;
}
export { swap };
