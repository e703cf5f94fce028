import { Component } from "react";
import { flushSync } from "react-dom";
import { createPresenter, present, presentFirst } from "../runtime/bindings/present.js";
import { indexStyle } from "../runtime/bindings/props.js";
import { undoAll } from "../runtime/dom/undo.js";
import { prepareGlide } from "../runtime/lists/glide.js";
import { activeClassOf, lifeOf } from "../runtime/play/state.js";
import { stopWaiting } from "../runtime/reveals/in-view.js";
import { findNode, isComponent, renderItem } from "./child.js";
import { mergeItems } from "./items.js";
import { supplyMissing } from "./supply.js";
// src/react/presence.ts
var nodesOf = (items) => items.flatMap(({ slot }) => slot.node ?? []);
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
	presenter = createPresenter(() => this.isLive ? this.props : {}, this.props.inList);
	supplied = [];
	isLive = false;
	hasStarted = false;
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
		const { items } = this.state;
		if (!this.props.inList || isSameList(items, previous.items)) return null;
		return prepareGlide(nodesOf(items.filter(({ slot, isPresent }) => slot.isPresent && isPresent)));
	}
	componentDidUpdate(_props, _state, glide) {
		this.sync();
		glide?.();
	}
	componentWillUnmount() {
		this.isLive = false;
		this.classObserver?.disconnect();
		for (const { slot } of this.state.items) if (slot.node && lifeOf(slot.node).waiting) {
			stopWaiting(slot.node);
			slot.isPresent = void 0;
			this.hasStarted = false;
		}
	}
	render() {
		const { appear, appearVisible, onServer } = this.props;
		const matchesServer = onServer || this.isHydrated && !this.hasStarted;
		const firstClass = appear && !appearVisible && matchesServer ? "xyz-appear" : void 0;
		return this.state.items.map((item, index) => renderItem(item, this.propsFor(index), firstClass));
	}
	propsFor(index) {
		const { each, inList, appearVisible } = this.props;
		if (!inList || appearVisible) return each;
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
			const { node, renderedClass } = slot;
			if (!node) return;
			const activeClass = activeClassOf(node);
			if (renderedClass && renderedClass !== activeClass) node.classList.remove(renderedClass);
			slot.renderedClass = void 0;
			if (activeClass && !node.classList.contains(activeClass)) node.classList.add(activeClass);
			if (isComponent(child)) {
				this.supplied.push(...supplyMissing(node, this.propsFor(index), this.props.attribute));
				this.classObserver?.observe(node, { attributeFilter: ["class"] });
			}
		});
	}
	/** Sends each node the way that its item says. */
	sync() {
		const { items } = this.state;
		if (items.filter(findNode).length > 0) {
			this.forceUpdate();
			return;
		}
		undoAll(this.supplied);
		this.supply();
		const arriving = takeDue(items, true);
		if (this.hasStarted) this.play(arriving, "in");
		else this.playFirst(arriving);
		this.hasStarted = true;
		if (!(this.props.mode === "in-out" && items.some((item) => item.isPresent && item.slot.isEntering))) this.play(takeDue(items, false), "out");
	}
	playFirst(items) {
		const { appear, appearVisible } = this.props;
		if (!appear && !appearVisible) return;
		const byNode = new Map(items.map((item) => [item.slot.node, item]));
		presentFirst(nodesOf(items), {
			appearVisible,
			isHydrated: this.isHydrated
		}, (nodes) => {
			const due = nodes.map((node) => byNode.get(node));
			return this.play(due, "appear");
		});
	}
	async play(items, mode) {
		if (items.length === 0) return;
		for (const { slot } of items) slot.isEntering = mode !== "out";
		const ended = new Set(await present(nodesOf(items), mode, this.presenter));
		const done = new Set(items.map(({ slot }) => slot).filter(({ node }) => !node || ended.has(node)));
		for (const slot of done) slot.isEntering = false;
		if (mode === "out") this.drop(done);
		else if (this.isLive && this.props.mode === "in-out") this.sync();
	}
	/** Renders at once, as a frame before the commit would show the children again. */
	drop(slots) {
		const stays = ({ slot, isPresent }) => isPresent || !slots.has(slot);
		flushSync(() => this.setState(({ items }) => ({ items: items.filter(stays) })));
	}
};
export { Presence };
