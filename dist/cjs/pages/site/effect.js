const require_phrase = require("../../runtime/core/phrase.js");
const require_pose = require("../pose.js");
// src/pages/site/effect.ts
var findRegion = () => document.querySelector("[data-xyz-page]");
var attributeName = () => require_phrase.phraseAttributeOf(document.documentElement) || "xyz";
var ownPhrase = () => findRegion()?.getAttribute(attributeName()) ?? document.documentElement.getAttribute(attributeName()) ?? "fade";
var MODE_OF = {
	exit: "out",
	entry: "in"
};
/** A token without its level, which is a word for some utilities, and otherwise a number or in brackets. */
var utilityOf = (token) => token.replace(/(?<=ease|origin|iterate|direction)-.*|-[\d[].*/, "");
/** A mode comes first in a token, or after its breakpoint. */
var MODE = /(?<=^|:)(in|out|appear)-/;
/** The tokens of a phrase that apply in a mode, in their plain form. */
function tokensIn(phrase, mode) {
	const tokens = phrase.match(/\S+/g) ?? [];
	const special = tokens.filter((token) => MODE.exec(token)?.[1] === mode).map((token) => token.replace(MODE, ""));
	const beaten = special.map(utilityOf);
	return [...tokens.filter((token) => !MODE.test(token) && !beaten.includes(utilityOf(token))), ...special];
}
/** The tokens for the leaving or the arriving page, each in that mode's form. `still` has no such form. */
function phraseFor(trip, side) {
	const part = require_pose.partOf(side, trip.reversed);
	return tokensIn(String(trip[part] ?? ownPhrase()), MODE_OF[part]).map((token) => token.replace(/^(?!.*still$)(.*:)?/, `$&${MODE_OF[side]}-`)).join(" ");
}
exports.MODE_OF = MODE_OF;
exports.attributeName = attributeName;
exports.findRegion = findRegion;
exports.ownPhrase = ownPhrase;
exports.phraseFor = phraseFor;
