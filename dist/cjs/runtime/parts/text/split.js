const require_errors = require("../../dom/errors.js");
const require_values = require("../../dom/values.js");
const require_attributes = require("../../dom/attributes.js");
const require_shared = require("../../dom/shared.js");
const require_target = require("../../dom/target.js");
const require_undo = require("../../dom/undo.js");
const require_fit = require("./fit.js");
const require_markup = require("./markup.js");
const require_pieces = require("../../core/pieces.js");
const require_segment = require("./segment.js");
const require_timeline = require("./timeline.js");
// src/runtime/parts/text/split.ts
/** These hold no text of the element's, or could not draw pieces. */
var LEFT_ALONE = `script,style,template,noscript,textarea,select,svg,math,rt,[contenteditable],[data-xyz-split],[${require_pieces.PIECES}]`;
var draw = (tag, { style = {}, ...attributes }, ...children) => {
	const element = document.createElement(tag);
	for (const [name, value] of Object.entries(style)) element.style.setProperty(name, String(value));
	for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
	element.append(...children);
	return element;
};
/** A line break comes as null, as it parts two words. */
function textNodesIn(parent) {
	return [...parent.childNodes].flatMap((node) => {
		if (node.nodeType === Node.TEXT_NODE) return node;
		if (node.nodeType !== Node.ELEMENT_NODE || node.matches(LEFT_ALONE)) return [];
		if (node.nodeName === "XYZ-TEXT") {
			const text = document.createTextNode(node.textContent);
			node.replaceWith(text);
			return text;
		}
		const inner = textNodesIn(node);
		return node.matches("br,p,div,li") ? [
			null,
			...inner,
			null
		] : inner;
	});
}
/** Each text node stays in its place, empty, so that a framework that holds it can still change or remove it. */
function cut(element, by) {
	const nodes = textNodesIn(element);
	const runs = require_markup.layOutText(nodes.map((node) => node?.data ?? " "), by);
	const drawn = /* @__PURE__ */ new Map();
	runs?.forEach((run, index) => {
		const node = nodes[index];
		if (!node || run.words.length === 0) return;
		const pieces = require_markup.drawText(run, draw);
		drawn.set(node, pieces);
		node.replaceWith(pieces);
		node.data = "";
		pieces.before(node);
	});
	if (drawn.size === 0) return require_attributes.overrideAttribute(element, require_pieces.WHOLE, "");
	const undos = [require_attributes.overrideAttribute(element, require_pieces.PIECES, by), require_fit.keepFitted(element)];
	const witness = element.insertBefore(document.createTextNode(""), element.firstChild);
	return (rewritten) => {
		const wasNormalized = !witness.parentNode;
		witness.remove();
		for (const [node, pieces] of drawn) {
			if (!rewritten?.has(node)) node.data = pieces.textContent;
			if (wasNormalized && !node.parentNode) pieces.replaceWith(node);
			else pieces.remove();
		}
		require_undo.undoAll(undos);
	};
}
/** Split text inside split text has an observer of its own. */
function isOwn(node, element) {
	return ((node.nodeType === Node.ELEMENT_NODE ? node : node.parentElement)?.closest(`[${require_pieces.PIECES}],[${require_pieces.WHOLE}]`) ?? element) === element;
}
var keepSplit = /* @__PURE__ */ require_shared.shared((element, by) => {
	for (const name of [
		require_pieces.PIECES,
		require_pieces.RESTED,
		require_pieces.WHOLE
	]) element.removeAttribute(name);
	let join = cut(element, by);
	const rewrittenIn = (records) => new Set(records.map(({ target }) => target));
	const observer = new MutationObserver((records) => {
		if (!records.some(({ target }) => isOwn(target, element))) return;
		join(rewrittenIn(records));
		join = cut(element, by);
		observer.takeRecords();
	});
	observer.observe(element, {
		subtree: true,
		childList: true,
		characterData: true
	});
	return () => {
		const rewritten = rewrittenIn(observer.takeRecords());
		observer.disconnect();
		join(rewritten);
		require_timeline.forgetSplit(element);
	};
});
/** Splits text into pieces that play the element's phrase in its place. Returns a function that restores the markup. */
function split(target, options = {}) {
	const elements = require_target.toElements(target);
	if (!require_values.isObject(options)) throw require_errors.badArgument("options", options, "{ by: 'words' }");
	const by = options.by ?? "words";
	if (!require_segment.SPLIT_BY.includes(by)) throw require_errors.badArgument("by", by, "\"words\", \"letters\" or \"lines\"");
	const undos = elements.map((element) => keepSplit(element, by));
	return () => require_undo.undoAll(undos);
}
exports.split = split;
