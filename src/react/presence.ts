import { Component, type ReactNode } from 'react';
import { flushSync } from 'react-dom';
import { prepareGlide } from '../runtime/glide.js';
import { stopWaiting } from '../runtime/in-view.js';
import {
  activeClass,
  indexStyle,
  present,
  presentFirst,
  type PresenceProps,
  type Presenter,
} from '../runtime/presence.js';
import type { Mode, StyledElement, SwapMode, Undo } from '../runtime/types.js';
import { undoAll } from '../runtime/undo.js';
import { findNode, isComponent, renderItem, supplyMissing, type ChildProps } from './child.js';
import { mergeItems, type Item, type Slot } from './items.js';

interface Props extends PresenceProps {
  children?: ReactNode;
  mode?: SwapMode;
  /** Props for each child. */
  each: ChildProps;
  attribute: string;
  inList: boolean;
  /** True on the server, and while its HTML is being hydrated. */
  onServer: boolean;
}

interface State {
  items: Item[];
}

const nodesOf = (items: Item[]): StyledElement[] => items.flatMap(({ slot }) => slot.node ?? []);

/** Keeps removed children until they have left. It is a class since hooks cannot measure just before a commit. */
export class Presence extends Component<Props, State> {
  override state: State = { items: [] };
  private readonly hydrated = this.props.onServer;
  private readonly presenter: Presenter = {
    readProps: () => (this.classes ? this.props : {}),
    inList: this.props.inList,
    latest: new WeakMap(),
  };
  private started = false;
  private readonly supplied: Undo[] = [];
  /** Set while mounted. It puts our classes back when a component child overwrites it by its own render. */
  private classes?: MutationObserver;

  static getDerivedStateFromProps({ children, mode }: Props, { items }: State): State {
    return { items: mergeItems(items, children, mode) };
  }

  override componentDidMount(): void {
    this.classes = new MutationObserver(() => this.supply());
    this.sync();
  }

  override getSnapshotBeforeUpdate(_: Props, { items }: State): Undo | null {
    const isSame = ({ slot, present }: Item, index: number): boolean =>
      slot == items[index]!.slot && present == items[index]!.present;
    const unchanged = items.length == this.state.items.length && this.state.items.every(isSame);
    const staying = this.state.items.filter(({ slot, present }) => slot.present && present);
    return this.props.inList && !unchanged ? prepareGlide(nodesOf(staying)) : null;
  }

  override componentDidUpdate(_props: Props, _state: State, glide: Undo | null): void {
    this.sync();
    glide?.();
  }

  override componentWillUnmount(): void {
    this.classes = void this.classes?.disconnect();
    // StrictMode and Suspense mount a component again, and what was waiting must then wait again.
    for (const { slot } of this.state.items) {
      if (slot.node?.matches('[data-xyz-waiting]')) {
        stopWaiting(slot.node);
        slot.present = undefined;
        this.started = false;
      }
    }
  }

  override render(): ReactNode {
    const { appear, appearVisible, onServer } = this.props;
    // With the class in its HTML, a server-rendered child animates from the first paint.
    const firstClass =
      appear && !appearVisible && (onServer || (this.hydrated && !this.started)) ? 'xyz-appear' : undefined;
    return this.state.items.map((item, index) => renderItem(item, this.propsFor(index), firstClass));
  }

  private propsFor(index: number): ChildProps {
    const { each, inList, appearVisible } = this.props;
    // Children that appear on scrolling are counted as they arrive instead.
    return inList && !appearVisible
      ? { ...each, style: { ...each.style, ...indexStyle(index, this.state.items.length) } }
      : each;
  }

  /** Writes to each node whatever of ours a render has left out, and takes off an active class that is out of date. */
  private supply(): void {
    this.state.items.forEach((item, index) => {
      const { node, renderedClass } = item.slot;
      if (!node) return;
      const name = activeClass.get(node);
      if (renderedClass && renderedClass != name) node.classList.remove(renderedClass);
      item.slot.renderedClass = undefined;
      if (name && !node.classList.contains(name)) node.classList.add(name);
      if (isComponent(item.child)) {
        this.supplied.push(...supplyMissing(node, this.propsFor(index), this.props.attribute));
        this.classes?.observe(node, { attributeFilter: ['class'] });
      }
    });
  }

  /** Sends each node the way that its item says. */
  private sync(): void {
    const { items } = this.state;
    const { appear, appearVisible, mode } = this.props;
    if (items.filter(findNode)[0]) return this.forceUpdate();

    undoAll(this.supplied);
    this.supply();

    const take = (present: boolean): Item[] => {
      const due = items.filter((item) => item.present == present && item.slot.present != present);
      for (const { slot } of due) slot.present = present;
      return due;
    };

    const arriving = take(true);
    if (this.started) void this.play(arriving, 'in');
    else if (appear || appearVisible) {
      const byNode = new Map(arriving.map((item) => [item.slot.node, item]));
      presentFirst(nodesOf(arriving), this.props, this.hydrated, (nodes) =>
        this.play(
          nodes.map((node) => byNode.get(node)!),
          'appear',
        ),
      );
    }
    this.started = true;
    if (mode != 'in-out' || !items.some(({ present, slot }) => present && slot.entering))
      void this.play(take(false), 'out');
  }

  private async play(items: Item[], mode: Mode): Promise<void> {
    if (!items[0]) return;
    const nodes = nodesOf(items);
    for (const { slot } of items) slot.entering = mode != 'out';

    const ended = new Set<Element>(await present(nodes, mode, this.presenter));
    const done = new Set<Slot>(items.map(({ slot }) => slot).filter(({ node }) => !node || ended.has(node)));
    for (const slot of done) slot.entering = false;

    // Rendered at once, as a frame before the commit would show the child again.
    if (mode == 'out') {
      flushSync(() =>
        this.setState((state) => ({ items: state.items.filter(({ slot, present }) => present || !done.has(slot)) })),
      );
    } else if (this.classes && this.props.mode == 'in-out') this.sync();
  }
}
