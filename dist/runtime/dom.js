// src/runtime/dom.ts
var styleOf = (element) => getComputedStyle(element);
/** A value of null removes the attribute. */
var writeAttribute = (element, name, value) => value == null ? element.removeAttribute(name) : element.setAttribute(name, value);
function overrideAttribute(element, name, value) {
	const own = element.getAttribute(name);
	writeAttribute(element, name, value);
	return () => element.getAttribute(name) === value && writeAttribute(element, name, own);
}
/** Emptying `classList` or `style` leaves an empty attribute behind. */
var dropIfEmpty = (element, name) => {
	if (!element.getAttribute(name)) element.removeAttribute(name);
};
/** Adds declarations to an element's inline style. The undo brings back what they replaced. */
function overrideStyle(element, css) {
	const { style } = element;
	const ours = new Option().style;
	ours.cssText = css;
	const own = [...ours].map((name) => [name, style.getPropertyValue(name)]);
	style.cssText += css;
	return () => {
		for (const [name, value] of own) style.setProperty(name, value);
		dropIfEmpty(element, "style");
	};
}
/** Forces an inline style, or clears it when given no value. So does the undo. */
function setStyle(element, name, value = "") {
	element.style.setProperty(name, value, "important");
	dropIfEmpty(element, "style");
	return () => setStyle(element, name);
}
function listen(target, type, listener, capture) {
	target.addEventListener(type, listener, capture);
	return () => target.removeEventListener(type, listener, capture);
}
export { dropIfEmpty, listen, overrideAttribute, overrideStyle, setStyle, styleOf };
