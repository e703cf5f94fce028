import { Component } from "react";
import { flushSync } from "react-dom";
import { prepareGlide } from "../runtime/glide.js";
import { stopWaiting } from "../runtime/in-view.js";
import { activeClass, indexStyle, present, presentFirst } from "../runtime/presence.js";
import { undoAll } from "../runtime/undo.js";
import { findNode, isComponent, renderItem, supplyMissing } from "./child.js";
import { mergeItems } from "./items.js";
// src/react/presence.ts
var nodesOf = (items) => items.flatMap(({ slot }) => slot.node ?? []);
/** Keeps removed children until they have left. It is a class since hooks cannot measure just before a commit. */
var Presence = class extends Component {
	state = { items: [] };
	hydrated = this.props.onServer;
	presenter = {
		readProps: () => this.classes ? this.props : {},
		inList: this.props.inList,
		latest: /* @__PURE__ */ new WeakMap()
	};
	started = false;
	supplied = [];
	/** Set while mounted. It puts our classes back when a component child overwrites it by its own render. */
	classes;
	static getDerivedStateFromProps({ children, mode }, { items }) {
		return { items: mergeItems(items, children, mode) };
	}
	componentDidMount() {
		this.classes = new MutationObserver(() => this.supply());
		this.sync();
	}
	getSnapshotBeforeUpdate(_, { items }) {
		const isSame = ({ slot, present }, index) => slot == items[index].slot && present == items[index].present;
		const unchanged = items.length == this.state.items.length && this.state.items.every(isSame);
		const staying = this.state.items.filter(({ slot, present }) => slot.present && present);
		return this.props.inList && !unchanged ? prepareGlide(nodesOf(staying)) : null;
	}
	componentDidUpdate(_props, _state, glide) {
		this.sync();
		glide?.();
	}
	componentWillUnmount() {
		this.classes = void this.classes?.disconnect();
		for (const { slot } of this.state.items) if (slot.node?.matches("[data-xyz-waiting]")) {
			stopWaiting(slot.node);
			slot.present = void 0;
			this.started = false;
		}
	}
	render() {
		const { appear, appearVisible, onServer } = this.props;
		const firstClass = appear && !appearVisible && (onServer || this.hydrated && !this.started) ? "xyz-appear" : void 0;
		return this.state.items.map((item, index) => renderItem(item, this.propsFor(index), firstClass));
	}
	propsFor(index) {
		const { each, inList, appearVisible } = this.props;
		return inList && !appearVisible ? {
			...each,
			style: {
				...each.style,
				...indexStyle(index, this.state.items.length)
			}
		} : each;
	}
	/** Writes to each node whatever of ours a render has left out, and takes off an active class that is out of date. */
	supply() {
		this.state.items.forEach((item, index) => {
			const { node, renderedClass } = item.slot;
			if (!node) return;
			const name = activeClass.get(node);
			if (renderedClass && renderedClass != name) node.classList.remove(renderedClass);
			item.slot.renderedClass = void 0;
			if (name && !node.classList.contains(name)) node.classList.add(name);
			if (isComponent(item.child)) {
				this.supplied.push(...supplyMissing(node, this.propsFor(index), this.props.attribute));
				this.classes?.observe(node, { attributeFilter: ["class"] });
			}
		});
	}
	/** Sends each node the way that its item says. */
	sync() {
		const { items } = this.state;
		const { appear, appearVisible, mode } = this.props;
		if (items.filter(findNode)[0]) return this.forceUpdate();
		undoAll(this.supplied);
		this.supply();
		const take = (present) => {
			const due = items.filter((item) => item.present == present && item.slot.present != present);
			for (const { slot } of due) slot.present = present;
			return due;
		};
		const arriving = take(true);
		if (this.started) this.play(arriving, "in");
		else if (appear || appearVisible) {
			const byNode = new Map(arriving.map((item) => [item.slot.node, item]));
			presentFirst(nodesOf(arriving), this.props, this.hydrated, (nodes) => this.play(nodes.map((node) => byNode.get(node)), "appear"));
		}
		this.started = true;
		if (mode != "in-out" || !items.some(({ present, slot }) => present && slot.entering)) this.play(take(false), "out");
	}
	async play(items, mode) {
		if (!items[0]) return;
		const nodes = nodesOf(items);
		for (const { slot } of items) slot.entering = mode != "out";
		const ended = new Set(await present(nodes, mode, this.presenter));
		const done = new Set(items.map(({ slot }) => slot).filter(({ node }) => !node || ended.has(node)));
		for (const slot of done) slot.entering = false;
		if (mode == "out") flushSync(() => this.setState((state) => ({ items: state.items.filter(({ slot, present }) => present || !done.has(slot)) })));
		else if (this.classes && this.props.mode == "in-out") this.sync();
	}
};
export { Presence };
