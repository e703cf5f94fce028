import { Fragment, cloneElement, createElement, isValidElement, version } from "react";
import { activeClassOf } from "../runtime/play/state.js";
// src/react/child.ts
var isComponent = (child) => isValidElement(child) && typeof child.type !== "string";
/** A component may forward no ref, so for one commit it stands between two markers. */
var needsMarkers = ({ child, slot }) => isComponent(child) && !slot.node?.isConnected;
/** Stable while the child's own ref is, so that React does not call that again. */
function mergeRef(slot, child) {
	const own = (parseInt(version) > 18 ? child.props : child).ref;
	if (!slot.refs || slot.refs.own !== own) {
		const merged = (node) => {
			if (node) slot.node = node;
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
		if (!firstClass) slot.renderedClass = slot.node && activeClassOf(slot.node);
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
* Takes the first element between the markers. True if it is new: StrictMode asks twice, and a second update would
* wait at a lower priority, from where React 18 brings old state back.
*/
function findNode({ slot }) {
	const node = slot.start?.nextElementSibling;
	if (!node || node === slot.end || node === slot.node) return false;
	slot.node = node;
	return true;
}
export { findNode, isComponent, renderItem };
