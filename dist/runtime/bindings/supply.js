// src/runtime/bindings/supply.ts
function supplyAttribute(node, name, value) {
	if (!value || node.hasAttribute(name)) return [];
	node.setAttribute(name, value);
	return [() => node.removeAttribute(name)];
}
function supplyClasses({ classList }, className = "") {
	const missing = className.split(/\s+/).filter((name) => name && !classList.contains(name));
	if (missing.length === 0) return [];
	classList.add(...missing);
	return [() => classList.remove(...missing)];
}
function supplyStyles({ style }, styles = {}) {
	return Object.entries(styles).flatMap(([key, value]) => {
		const name = key.startsWith("--") ? key : key.replace(/[A-Z]/g, "-$&").toLowerCase();
		if (style.getPropertyValue(name)) return [];
		style.setProperty(name, value);
		if (!style.getPropertyValue(name)) style.setProperty(name, `${value}px`);
		return () => style.removeProperty(name);
	});
}
/** Writes whatever of the phrase, classes and styles the node lacks. */
var supplyMissing = (node, props, attribute) => [
	...supplyAttribute(node, attribute, props[attribute]),
	...supplyClasses(node, props.className),
	...supplyStyles(node, props.style)
];
export { supplyMissing };
