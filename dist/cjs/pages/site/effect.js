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
var utilityOf = (token) => token.replace(/(?<=^(ease|origin|iterate|direction))-.*|-[\d[].*/, "");
/** The tokens of a phrase that apply in a mode, in their plain form. */
function tokensIn(phrase, mode) {
	const tokens = phrase.match(/\S+/g) ?? [];
	const prefix = `${mode}-`;
	const special = tokens.filter((token) => token.startsWith(prefix)).map((token) => token.slice(prefix.length));
	const beaten = special.map(utilityOf);
	return [...tokens.filter((token) => !/^(in|out|appear)-/.test(token) && !beaten.includes(utilityOf(token))), ...special];
}
/** The tokens for the leaving or the arriving page, each in that mode's form. */
function phraseFor(trip, side) {
	const part = require_pose.partOf(side, trip.reversed);
	return tokensIn(String(trip[part] ?? ownPhrase()), MODE_OF[part]).map((token) => `${MODE_OF[side]}-${token}`).join(" ");
}
exports.MODE_OF = MODE_OF;
exports.attributeName = attributeName;
exports.findRegion = findRegion;
exports.ownPhrase = ownPhrase;
exports.phraseFor = phraseFor;
