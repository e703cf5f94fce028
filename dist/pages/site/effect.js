import { styleOf } from "../../runtime/dom.js";
// src/pages/site/effect.ts
var findRegion = () => document.querySelector("[data-xyz-page]");
var attributeName = () => styleOf(document.documentElement).getPropertyValue("--_xyz-attribute") || "xyz";
var ownPhrase = () => findRegion()?.getAttribute(attributeName()) ?? document.documentElement.getAttribute(attributeName()) ?? "fade";
var morphSelector = ({ from, to, reversed }, leaving) => leaving == !reversed ? from : to;
/** The tokens for the leaving or the arriving page, each in that mode's form. Going back, the two change places. */
function phraseFor({ exit, entry, reversed }, leaving) {
	const isExit = leaving == !reversed;
	const own = isExit ? "out-" : "in-";
	const tokens = `${(isExit ? exit : entry) ?? ownPhrase()}`.split(/\s+/);
	const utilityOf = (token) => token.replace(/(?<=^(ease|origin|iterate|direction))-.*|-[\d[].*/, "");
	const special = tokens.flatMap((token) => token.startsWith(own) ? token.slice(own.length) : []);
	return [...tokens.filter((token) => !/^(in|out|appear)-|^$/.test(token) && !special.map(utilityOf).includes(utilityOf(token))), ...special].map((token) => (leaving ? "out-" : "in-") + token).join(" ");
}
export { attributeName, findRegion, morphSelector, ownPhrase, phraseFor };
