import { dropIfEmpty } from "./attributes.js";
// src/runtime/dom/style.ts
var styleOf = (element) => getComputedStyle(element);
/** Adds declarations to an element's inline style. The undo brings back what they replaced. */
function overrideStyle(element, css) {
	const { style } = element;
	const ours = document.createElement("div").style;
	ours.cssText = css;
	const replaced = new Map([...ours].map((name) => [name, style.getPropertyValue(name)]));
	style.cssText += css;
	return () => {
		for (const [name, value] of replaced) style.setProperty(name, value);
		dropIfEmpty(element, "style");
	};
}
/** Forces one inline property. The undo clears it. */
function setStyle(element, name, value) {
	element.style.setProperty(name, String(value), "important");
	return () => {
		element.style.removeProperty(name);
		dropIfEmpty(element, "style");
	};
}
export { overrideStyle, setStyle, styleOf };
