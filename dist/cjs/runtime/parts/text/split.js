const require_pieces = require("../../core/pieces.js");
const require_errors = require("../../dom/errors.js");
const require_values = require("../../dom/values.js");
const require_shared = require("../../dom/shared.js");
const require_target = require("../../dom/target.js");
const require_undo = require("../../dom/undo.js");
const require_cut = require("./cut.js");
const require_keep_fitted = require("./keep-fitted.js");
const require_segment = require("./segment.js");
const require_timeline = require("./timeline.js");
// src/runtime/parts/text/split.ts
var elementOf = (node) => node.nodeType === Node.ELEMENT_NODE ? node : node.parentElement;
/** Split text inside split text has an observer of its own. */
var isOwn = (node, element) => (elementOf(node)?.closest(`[${require_pieces.PIECES}],[${require_pieces.WHOLE}]`) ?? element) === element;
/** A translator or a highlighter changes the text inside the pieces, and would do so again if they were cut anew. */
var isInsidePieces = (node) => Boolean(elementOf(node)?.closest("xyz-text")?.querySelector("xyz-piece"));
var keepSplit = /* @__PURE__ */ require_shared.shared((element, by) => {
	for (const name of [
		require_pieces.PIECES,
		require_pieces.RESTED,
		require_pieces.WHOLE
	]) element.removeAttribute(name);
	let join = require_cut.cut(element, by);
	const rewrittenIn = (records) => new Set(records.map(({ target }) => target));
	function cutAnew(records) {
		join(rewrittenIn(records));
		join = require_cut.cut(element, by);
		observer.takeRecords();
	}
	const observer = new MutationObserver((records) => {
		const own = records.filter(({ target }) => element.contains(target) && isOwn(target, element));
		if (own.length === 0) return;
		if (require_cut.isEditable(element) || !own.every(({ target }) => isInsidePieces(target))) cutAnew(records);
		else require_keep_fitted.refit(element);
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
		require_timeline.forgetSplit(element);
	};
});
function checked(by) {
	if (!require_segment.SPLIT_BY.includes(by)) throw require_errors.badArgument("by", by, "\"words\", \"letters\" or \"lines\"");
	return by;
}
/**
* Splits text into words, letters or lines that animate one by one. Returns a function that restores the markup.
*
* @example
* const undo = split('h1', { by: 'letters' });
*/
function split(target, options = {}) {
	const elements = require_target.toElements(target);
	if (!require_values.isObject(options)) throw require_errors.badArgument("options", options, "{ by: 'words' }");
	const by = checked(options.by ?? "words");
	const undos = elements.map((element) => keepSplit(element, by));
	return () => require_undo.undoAll(undos);
}
exports.checked = checked;
exports.keepSplit = keepSplit;
exports.split = split;
