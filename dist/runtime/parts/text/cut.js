import { PIECES, WHOLE } from "../../core/pieces.js";
import { overrideAttribute } from "../../dom/attributes.js";
import { undoAll } from "../../dom/undo.js";
import { keepFitted } from "./keep-fitted.js";
import { drawText, layOutText } from "./markup.js";
import { noteSelection, toPieces, toWhole } from "./selection.js";
// src/runtime/parts/text/cut.ts
/** These hold no text of the element's, or could not draw pieces. */
var LEFT_ALONE = `script,style,template,noscript,textarea,select,svg,math,rt,[contenteditable],[data-xyz-split],[${PIECES}]`;
/** Text on either side of these is not one word. */
var APART = "br,hr,p,div,li,dt,dd,td,th,h1,h2,h3,h4,h5,h6,blockquote,figcaption";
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
			const text = new Text(node.textContent);
			node.replaceWith(text);
			return text;
		}
		const inner = textNodesIn(node);
		return node.matches(APART) ? [
			null,
			...inner,
			null
		] : inner;
	});
}
/** Pieces would garble what is typed. jsdom has only the attribute. */
var isEditable = (element) => element.isContentEditable ?? element.closest("[contenteditable]:not([contenteditable=false])") !== null;
/** The methods of a text node that build on the text that it has. */
var EDITS = [
	"appendData",
	"insertData",
	"deleteData",
	"replaceData",
	"splitText"
];
/** An emptied node gets its text back just before one of these methods edits it. */
function restoreOnEdit(node, restore) {
	const own = node;
	const stop = () => EDITS.forEach((name) => delete own[name]);
	for (const name of EDITS) own[name] = (...input) => {
		stop();
		restore();
		return own[name](...input);
	};
	return stop;
}
/**
* Firefox would leave an empty node, and with it the padding of its parent, at the end of the line before. So the pieces
* go first, and pass on what is written to the parent's `firstChild`.
*/
function standInFor(node, pieces) {
	pieces.after(node);
	for (const name of ["data", "nodeValue"]) Object.defineProperty(pieces, name, { set(value) {
		node.data = value;
	} });
}
/** Each text node stays in its place, empty, so that a framework that holds it can still change or remove it. */
function cut(element, by) {
	const nodes = isEditable(element) ? [] : textNodesIn(element);
	const texts = nodes.map((node) => node?.data ?? " ");
	const runs = layOutText(texts, by);
	const reselect = noteSelection(element);
	const drawn = /* @__PURE__ */ new Map();
	runs?.forEach((run, index) => {
		const node = nodes[index];
		if (!node || run.words.length === 0) return;
		const pieces = drawText(run, draw);
		drawn.set(node, pieces);
		node.replaceWith(pieces);
		node.data = "";
		pieces.toggleAttribute("data-gap", /^\s/.test(texts[index]));
		const startsInline = !pieces.previousSibling && /\s$/.test(texts[index - 1] ?? "");
		if (pieces.toggleAttribute("data-first", startsInline)) standInFor(node, pieces);
		else pieces.before(node);
	});
	if (drawn.size === 0) return overrideAttribute(element, WHOLE, "");
	reselect((point) => toPieces(point, drawn));
	const witness = new Text();
	[...drawn.values()].at(-1).append(witness);
	const undos = [overrideAttribute(element, PIECES, by), keepFitted(element)];
	for (const [node, pieces] of drawn) undos.push(restoreOnEdit(node, () => {
		node.data ||= pieces.textContent;
	}));
	return (rewritten) => {
		const reselectWhole = noteSelection(element, (point) => toWhole(point, drawn));
		undoAll(undos);
		for (const [node, pieces] of drawn) {
			if (!rewritten?.has(node)) node.data = pieces.textContent;
			if (!witness.parentNode && !node.parentNode) pieces.replaceWith(node);
			else pieces.remove();
		}
		reselectWhole();
	};
}
export { cut, isEditable };
