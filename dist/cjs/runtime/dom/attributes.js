// src/runtime/dom/attributes.ts
function writeAttribute(element, name, value) {
	if (value === null) element.removeAttribute(name);
	else element.setAttribute(name, value);
}
/** A value of null removes the attribute. The undo spares a value that someone else has written meanwhile. */
function overrideAttribute(element, name, value) {
	const own = element.getAttribute(name);
	writeAttribute(element, name, value);
	return () => {
		if (element.getAttribute(name) === value) writeAttribute(element, name, own);
	};
}
/** Emptying `classList` or `style` leaves an empty attribute behind. */
function dropIfEmpty(element, name) {
	if (!element.getAttribute(name)) element.removeAttribute(name);
}
exports.dropIfEmpty = dropIfEmpty;
exports.overrideAttribute = overrideAttribute;
