import { PIECES, RESTED, WHOLE } from "../../core/pieces.js";
import { badArgument } from "../../dom/errors.js";
import { isObject } from "../../dom/values.js";
import { shared } from "../../dom/shared.js";
import { toElements } from "../../dom/target.js";
import { undoAll } from "../../dom/undo.js";
import { cut, isEditable } from "./cut.js";
import { refit } from "./keep-fitted.js";
import { SPLIT_BY } from "./segment.js";
import { forgetSplit } from "./timeline.js";
// src/runtime/parts/text/split.ts
var elementOf = (node) => node.nodeType === Node.ELEMENT_NODE ? node : node.parentElement;
/** Split text inside split text has an observer of its own. */
var isOwn = (node, element) => (elementOf(node)?.closest(`[${PIECES}],[${WHOLE}]`) ?? element) === element;
/** A translator or a highlighter changes the text inside the pieces, and would do so again if they were cut anew. */
var isInsidePieces = (node) => Boolean(elementOf(node)?.closest("xyz-text")?.querySelector("xyz-piece"));
var keepSplit = /* @__PURE__ */ shared((element, by) => {
	for (const name of [
		PIECES,
		RESTED,
		WHOLE
	]) element.removeAttribute(name);
	let join = cut(element, by);
	const rewrittenIn = (records) => new Set(records.map(({ target }) => target));
	function cutAnew(records) {
		join(rewrittenIn(records));
		join = cut(element, by);
		observer.takeRecords();
	}
	const observer = new MutationObserver((records) => {
		const own = records.filter(({ target }) => element.contains(target) && isOwn(target, element));
		if (own.length === 0) return;
		if (isEditable(element) || !own.every(({ target }) => isInsidePieces(target))) cutAnew(records);
		else refit(element);
	});
	observer.observe(element, {
		subtree: true,
		childList: true,
		characterData: true,
		attributeFilter: ["contenteditable"]
	});
	return () => {
		const rewritten = rewrittenIn(observer.takeRecords());
		observer.disconnect();
		join(rewritten);
		forgetSplit(element);
	};
});
function checked(by) {
	if (!SPLIT_BY.includes(by)) throw badArgument("by", by, "\"words\", \"letters\" or \"lines\"");
	return by;
}
/**
* Splits text into words, letters or lines that animate one by one. Returns a function that restores the markup.
*
* @example
* const undo = split('h1', { by: 'letters' });
*/
function split(target, options = {}) {
	const elements = toElements(target);
	if (!isObject(options)) throw badArgument("options", options, "{ by: 'words' }");
	const by = checked(options.by ?? "words");
	const undos = elements.map((element) => keepSplit(element, by));
	return () => undoAll(undos);
}
export { checked, keepSplit, split };
