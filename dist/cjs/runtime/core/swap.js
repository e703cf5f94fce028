const require_errors = require("../dom/errors.js");
const require_target = require("../dom/target.js");
const require_calls = require("./calls.js");
const require_hurry = require("./hurry.js");
const require_options = require("./options.js");
const require_parts = require("./parts.js");
const require_state = require("./state.js");
// src/runtime/core/swap.ts
var playHalf = ({ mode, elements }, options) => mode === "in" ? require_calls.enter(elements, options) : require_calls.leave(elements, options);
async function playTogether(halves, options) {
	return (await Promise.all(halves.map((half) => playHalf(half, options)))).every(Boolean);
}
async function playInTurn(first, second, options) {
	const earlierTurns = first.elements.flatMap((element) => require_state.lifeOf(element).queued?.turn ?? []);
	const firstResult = playHalf(first, options);
	const queued = {
		mode: second.mode,
		turn: Promise.all([firstResult, ...earlierTurns])
	};
	for (const element of second.elements) require_state.lifeOf(element).queued = queued;
	async function playSecond() {
		const due = second.elements.filter((element) => require_state.lifeOf(element).queued === queued);
		return (await Promise.all([firstResult, playHalf({
			...second,
			elements: due
		}, options)])).every(Boolean) && due.length === second.elements.length;
	}
	let result;
	const shortcut = () => {
		result = playSecond();
	};
	require_hurry.shortcuts.add(shortcut);
	await queued.turn;
	require_hurry.shortcuts.delete(shortcut);
	return result ?? playSecond();
}
function swapError(options) {
	const mode = options?.mode;
	return mode === void 0 || [
		"together",
		"out-in",
		"in-out",
		"cross"
	].includes(mode) ? require_options.optionsError(options, ["mode"]) : require_errors.badArgument("mode", mode, "\"together\", \"out-in\", \"in-out\" or \"cross\"");
}
/** Leaves `from` and enters `to`. Resolves to true when both finished, or to false when a later call took over. */
async function swap(from, to, options = {}) {
	const arriving = new Set(require_target.toElements(to, "to"));
	const entrance = {
		mode: "in",
		elements: [...arriving]
	};
	const exit = {
		mode: "out",
		elements: require_target.toElements(from, "from").filter((element) => !arriving.has(element))
	};
	const error = swapError(options);
	if (error) {
		await playTogether([exit, entrance], {});
		throw error;
	}
	const { mode, ...rest } = options;
	if (mode === "out-in") return playInTurn(exit, entrance, rest);
	if (mode === "in-out") return playInTurn(entrance, exit, rest);
	const overlap = (mode === "cross" ? require_parts.needPart("cross")?.engine : void 0)?.(exit.elements, entrance.elements);
	const result = playTogether([exit, entrance], rest);
	overlap?.();
	return result;
}
exports.swap = swap;
