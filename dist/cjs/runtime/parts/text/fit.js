const require_pieces = require("../../core/pieces.js");
const require_style = require("../../dom/style.js");
const require_upright = require("../../dom/upright.js");
const require_advances = require("./advances.js");
const require_kerning = require("./kerning.js");
const require_lines = require("./lines.js");
const require_looks = require("./looks.js");
const require_voice = require("./voice.js");
// src/runtime/parts/text/fit.ts
var runsIn = (element) => [...element.querySelectorAll("xyz-text")];
/** Done as soon as text is split, it lets the first layout serve the fitting too. */
var probe = (element) => runsIn(element).forEach((run) => run.toggleAttribute(require_advances.PROBED, true));
function hasBoxes(element) {
	const piece = element.querySelector("xyz-word:not([data-broken]) xyz-piece");
	return piece !== null && require_style.styleOf(piece).display !== "inline";
}
/** A block with one run of left-to-right text needs no marks to keep its words in order. */
function isPlain(element) {
	const { direction, display } = require_style.styleOf(element);
	return direction === "ltr" && display !== "inline" && runsIn(element).length === 1 && !element.querySelector("[data-dir=rtl]");
}
/** It reads all before it writes anything, as each change of the pieces makes the browser compute all their styles. */
function fit(elements) {
	const runs = elements.flatMap(runsIn);
	const lettered = elements.filter((element) => element.getAttribute(require_pieces.PIECES) === "letters").flatMap(runsIn);
	if (lettered.length > 0 && !require_kerning.kernsAcrossElements()) for (const write of lettered.map(require_kerning.measureKerning)) write();
	elements.forEach(probe);
	for (const write of elements.flatMap(require_looks.keepCase)) write();
	const moving = elements.filter(hasBoxes);
	for (const element of moving) element.setAttribute(require_pieces.RESTED, "");
	const writes = require_upright.whileUpright(runs, () => [
		...elements.map(require_lines.measureLines),
		...runs.map(require_advances.measureAdvances),
		...elements.flatMap(require_looks.measureLooks)
	]);
	const voiced = lettered.filter((run) => getComputedStyle(run, "::after").content !== "none");
	const plain = elements.map(isPlain);
	for (const write of writes) write();
	voiced.forEach(require_voice.voiceWords);
	elements.forEach((element, index) => runsIn(element)[0]?.toggleAttribute("data-plain", plain[index]));
	for (const run of runs) run.removeAttribute(require_advances.PROBED);
	for (const element of moving) element.removeAttribute(require_pieces.RESTED);
}
exports.fit = fit;
exports.probe = probe;
