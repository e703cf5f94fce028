const require_warn = require("../../dev/warn.js");
const require_markup = require("./markup.js");
const require_segment = require("./segment.js");
// src/runtime/parts/text/props.ts
/**
* A server and a browser may have different dictionaries for a script that has no spaces, and hydration would then fail.
* So text that is already in the document is cut as it is there.
*/
function wordsAsServed(text, by) {
	const served = (require_segment.UNSPACED.test(text) && typeof document !== "undefined" ? [...document.querySelectorAll("xyz-text")] : []).find(({ textContent }) => textContent === text);
	if (!served) return require_segment.wordsIn(text, by);
	let end = 0;
	return Array.from(served.querySelectorAll("xyz-word"), ({ textContent }, index) => {
		const start = text.indexOf(textContent, end);
		const followsWord = index > 0 && start === end;
		end = start + textContent.length;
		return {
			start,
			text: textContent,
			followsWord
		};
	});
}
/** `text` is undefined where the children are more than text. With no result, the component renders them as they are. */
function layOutProps(text, by) {
	if (text !== void 0 && require_segment.SPLIT_BY.includes(by)) return require_markup.layOutText([text], by, wordsAsServed)?.[0];
	require_warn.warnInDevelopment(() => text === void 0 ? "XyzText takes only text, so this one plays whole. For text with markup, use split()." : `XyzText cannot split by "${by}". Use ${require_segment.SPLIT_BY.join(", ")}.`);
}
exports.layOutProps = layOutProps;
