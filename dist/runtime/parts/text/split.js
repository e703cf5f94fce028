import { badArgument } from "../../dom/errors.js";
import { isObject } from "../../dom/values.js";
import { overrideAttribute } from "../../dom/attributes.js";
import { shared } from "../../dom/shared.js";
import { toElements } from "../../dom/target.js";
import { undoAll } from "../../dom/undo.js";
import { keepFitted } from "./fit.js";
import { drawText, layOutText } from "./markup.js";
import { PIECES, RESTED, WHOLE } from "../../core/pieces.js";
import { SPLIT_BY } from "./segment.js";
import { forgetSplit } from "./timeline.js";
// src/runtime/parts/text/split.ts
/** These hold no text of the element's, or could not draw pieces. */
var LEFT_ALONE = `script,style,template,noscript,textarea,select,svg,math,rt,[contenteditable],[data-xyz-split],[${PIECES}]`;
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
	const runs = layOutText(nodes.map((node) => node?.data ?? " "), by);
	const drawn = /* @__PURE__ */ new Map();
	runs?.forEach((run, index) => {
		const node = nodes[index];
		if (!node || run.words.length === 0) return;
		const pieces = drawText(run, draw);
		drawn.set(node, pieces);
		node.replaceWith(pieces);
		node.data = "";
		pieces.before(node);
	});
	if (drawn.size === 0) return overrideAttribute(element, WHOLE, "");
	const undos = [overrideAttribute(element, PIECES, by), keepFitted(element)];
	const witness = element.insertBefore(document.createTextNode(""), element.firstChild);
	return (rewritten) => {
		const wasNormalized = !witness.parentNode;
		witness.remove();
		for (const [node, pieces] of drawn) {
			if (!rewritten?.has(node)) node.data = pieces.textContent;
			if (wasNormalized && !node.parentNode) pieces.replaceWith(node);
			else pieces.remove();
		}
		undoAll(undos);
	};
}
/** Split text inside split text has an observer of its own. */
function isOwn(node, element) {
	return ((node.nodeType === Node.ELEMENT_NODE ? node : node.parentElement)?.closest(`[${PIECES}],[${WHOLE}]`) ?? element) === element;
}
var keepSplit = /* @__PURE__ */ shared((element, by) => {
	for (const name of [
		PIECES,
		RESTED,
		WHOLE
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
		forgetSplit(element);
	};
});
/** Splits text into pieces that play the element's phrase in its place. Returns a function that restores the markup. */
function split(target, options = {}) {
	const elements = toElements(target);
	if (!isObject(options)) throw badArgument("options", options, "{ by: 'words' }");
	const by = options.by ?? "words";
	if (!SPLIT_BY.includes(by)) throw badArgument("by", by, "\"words\", \"letters\" or \"lines\"");
	const undos = elements.map((element) => keepSplit(element, by));
	return () => undoAll(undos);
}
export { split };
