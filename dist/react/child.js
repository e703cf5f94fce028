import { Fragment, cloneElement, createElement, isValidElement, version } from "react";
import { activeClassOf } from "../runtime/core/state.js";
// src/react/child.ts
var isComponent = (child) => isValidElement(child) && typeof child.type !== "string";
/**
* A component may forward no ref, so for one commit it stands between two markers. It does so again before it leaves,
* as it may have gained or lost a root since.
*/
var needsMarkers = ({ child, slot, isPresent }) => isComponent(child) && (slot.foundWhenPresent !== isPresent || slot.nodes.some((node) => !node.isConnected));
/** Stable while the child's own ref is, so that React does not call that again. */
function mergeRef(slot, child) {
	const own = (parseInt(version) > 18 ? child.props : child).ref;
	if (!slot.refs || slot.refs.own !== own) {
		const merged = (node) => {
			if (node) slot.nodes = [node];
			if (typeof own === "function") return own(node);
			if (own) own.current = node;
		};
		slot.refs = {
			own,
			merged
		};
	}
	return slot.refs.merged;
}
/** The child's own props win over `ours`, but classes and styles are merged. */
function withProps(child, slot, ours, firstClass) {
	const own = child.props;
	const props = {
		...ours,
		...own
	};
	if (!isComponent(child)) {
		props.ref = mergeRef(slot, child);
		if (!firstClass) slot.renderedClass = slot.nodes.map(activeClassOf).at(0);
	}
	const className = [
		ours.className,
		own.className,
		firstClass ?? slot.renderedClass
	].filter(Boolean).join(" ");
	if (className) props.className = className;
	if (ours.style) props.style = {
		...ours.style,
		...own.style
	};
	return cloneElement(child, props);
}
function renderMarker(item, side) {
	const ref = (marker) => {
		item.slot[side] = marker;
	};
	return needsMarkers(item) && createElement("template", { ref });
}
/** `firstClass` is the active class that server-rendered HTML starts with. */
function renderItem(item, ours, firstClass) {
	const { key, slot, child } = item;
	const content = isValidElement(child) && child.type !== Fragment ? withProps(child, slot, ours, firstClass) : child;
	return createElement(Fragment, { key }, renderMarker(item, "start"), content, renderMarker(item, "end"));
}
/**
* Takes the elements between the markers. True only the first time: StrictMode asks twice, and a second update would
* wait at a lower priority, from where React 18 brings old state back.
*/
function findNodes(item) {
	const { slot } = item;
	if (!needsMarkers(item)) return false;
	slot.nodes = [];
	for (let node = slot.start?.nextElementSibling; node && node !== slot.end; node = node.nextElementSibling) slot.nodes.push(node);
	slot.foundWhenPresent = slot.nodes.length > 0 ? item.isPresent : void 0;
	return slot.nodes.length > 0;
}
export { findNodes, isComponent, renderItem };
