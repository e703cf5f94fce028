// src/runtime/dom/ancestors.ts
/** The elements around an element as they are drawn, nearest first. It goes through slots and out of shadow roots. */
function ancestorsOf(element) {
	const parent = element.assignedSlot ?? element.parentElement ?? element.parentNode?.host;
	return parent ? [parent, ...ancestorsOf(parent)] : [];
}
export { ancestorsOf };
