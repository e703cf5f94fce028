import { Component, createElement, createRef } from "react";
import { flushSync } from "react-dom";
import { createPresenter, present, presentFirst } from "../runtime/bindings/present.js";
import { indexStyle } from "../runtime/bindings/props.js";
import { supplyMissing } from "../runtime/bindings/supply.js";
import { canAnimate } from "../runtime/dom/platform.js";
import { undoAll } from "../runtime/dom/undo.js";
import { activeClassOf, lifeOf, stopWaiting } from "../runtime/core/state.js";
import { findNodes, isComponent, renderItem } from "./child.js";
import { mergeItems } from "./items.js";
// src/react/presence.ts
var nodesOf = (items) => items.flatMap(({ slot }) => slot.nodes);
var isSameList = (items, others) => items.length === others.length && items.every(({ slot, isPresent }, index) => slot === others[index].slot && isPresent === others[index].isPresent);
/** The items that should now be present, or absent, and have not been sent that way yet. It notes them as sent. */
function takeDue(items, isPresent) {
	const due = items.filter((item) => item.isPresent === isPresent && item.slot.isPresent !== isPresent);
	for (const { slot } of due) slot.isPresent = isPresent;
	return due;
}
/** Keeps removed children until they have left. It is a class since hooks cannot measure just before a commit. */
var Presence = class extends Component {
	state = { items: [] };
	isHydrated = this.props.onServer;
	presenter = createPresenter(() => this.isLive ? this.props : {}, this.props.engines);
	supplied = [];
	isLive = false;
	hasStarted = false;
	/** A list's wrapper, or without one the parent of its children. */
	container;
	/** A list that starts empty finds its container by this marker, which stays for one commit. */
	marker = createRef();
	/** Puts our classes back when a component child overwrites them by its own render. */
	classObserver;
	static getDerivedStateFromProps({ children, mode }, { items }) {
		return { items: mergeItems(items, children, mode) };
	}
	componentDidMount() {
		this.isLive = true;
		this.classObserver = new MutationObserver(() => this.supply());
		this.sync();
	}
	getSnapshotBeforeUpdate(_props, previous) {
		if (this.container && !isSameList(this.state.items, previous.items)) this.props.engines.lists?.()?.noteLayout(this.container);
		return null;
	}
	componentDidUpdate() {
		this.sync();
	}
	componentWillUnmount() {
		this.isLive = false;
		this.classObserver?.disconnect();
		for (const { slot } of this.state.items) if (slot.nodes.some((node) => lifeOf(node).waiting)) {
			slot.nodes.forEach(stopWaiting);
			slot.isPresent = void 0;
			this.hasStarted = false;
		}
	}
	render() {
		const { appear, appearVisible, onServer, engines } = this.props;
		if (engines.lists && !this.container && !onServer && this.state.items.length === 0) return createElement("template", { ref: this.marker });
		const matchesServer = onServer || this.isHydrated && !this.hasStarted;
		const firstClass = appear && !appearVisible && matchesServer ? "xyz-appear" : void 0;
		return this.state.items.map((item, index) => {
			const content = renderItem(item, this.propsFor(index), firstClass);
			return engines.wrapItem?.(content, item) ?? content;
		});
	}
	propsFor(index) {
		const { each, engines, appearVisible } = this.props;
		if (!engines.lists || appearVisible) return each;
		return {
			...each,
			style: {
				...each.style,
				...indexStyle(index, this.state.items.length)
			}
		};
	}
	/** Writes to each node whatever of ours a render has left out, and takes off an active class that is out of date. */
	supply() {
		this.state.items.forEach(({ slot, child }, index) => {
			const { nodes, renderedClass } = slot;
			slot.renderedClass = void 0;
			for (const node of nodes) {
				const activeClass = activeClassOf(node);
				if (renderedClass && renderedClass !== activeClass) node.classList.remove(renderedClass);
				if (activeClass && !node.classList.contains(activeClass)) node.classList.add(activeClass);
				if (isComponent(child)) {
					this.supplied.push(...supplyMissing(node, this.propsFor(index), this.props.attribute));
					this.classObserver?.observe(node, { attributeFilter: ["class"] });
				}
			}
		});
	}
	/** Sends each node the way that its item says. */
	sync() {
		const { items } = this.state;
		const found = items.filter(findNodes);
		const foundContainer = !this.container && this.marker.current?.parentElement;
		if (foundContainer) this.container = foundContainer;
		if (found.length > 0 || foundContainer) {
			this.forceUpdate();
			return;
		}
		undoAll(this.supplied);
		this.supply();
		const { mode, engines } = this.props;
		const arriving = takeDue(items, true);
		const going = items.filter(({ isPresent, slot }) => !isPresent && slot.isPresent);
		const overlap = mode === "cross" ? engines.cross?.()?.(nodesOf(going), nodesOf(arriving)) : void 0;
		if (this.hasStarted) this.play(arriving, "in");
		else this.playFirst(arriving);
		this.hasStarted = true;
		if (!(mode === "in-out" && items.some((item) => item.isPresent && item.slot.isEntering))) this.play(takeDue(items, false), "out");
		overlap?.();
		if (engines.lists) this.glide();
	}
	glide() {
		const [first] = nodesOf(this.state.items);
		this.container = first?.parentElement ?? this.container;
		if (this.container) this.props.engines.lists?.()?.glideFromNote(this.container, first ?? this.container);
	}
	playFirst(items) {
		const { appear, appearVisible } = this.props;
		if (!appear && !appearVisible) return;
		presentFirst(nodesOf(items), this.presenter, this.isHydrated, (nodes) => this.play(items, "appear", nodes));
	}
	/** `nodes` may be only some of those of the items, as when the others are not in view yet. */
	play(items, mode, nodes = nodesOf(items)) {
		const playing = new Set(nodes);
		const slots = items.map(({ slot }) => slot).filter((slot) => slot.nodes.every((node) => playing.has(node)));
		if (slots.length + nodes.length === 0) return;
		for (const slot of slots) slot.isEntering = mode !== "out";
		return present(nodes, mode, this.presenter, (endedNodes) => {
			const ended = new Set(endedNodes);
			const done = new Set(slots.filter((slot) => slot.nodes.every((node) => ended.has(node))));
			for (const slot of done) slot.isEntering = false;
			if (mode === "out") this.drop(done);
			else if (this.isLive && this.hasStarted && this.props.mode === "in-out") this.sync();
		});
	}
	/** Renders at once, as a frame before the commit would show the children again. */
	drop(slots) {
		const stays = ({ slot, isPresent }) => isPresent || !slots.has(slot);
		const update = () => this.setState(({ items }) => ({ items: items.filter(stays) }));
		if (canAnimate()) flushSync(update);
		else update();
	}
};
export { Presence };
