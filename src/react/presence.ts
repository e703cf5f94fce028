import { Component, createElement, createRef, type ReactNode } from 'react';
import { flushSync } from 'react-dom';
import {
  createPresenter,
  indexStyle,
  present,
  presentFirst,
  supplyMissing,
  type Engines,
  type PresenceProps,
} from '../runtime/bindings/index.js';
import { canAnimate, undoAll, type StyledElement, type Undo } from '../runtime/dom/index.js';
import { activeClassOf, lifeOf, stopWaiting, type Mode, type SwapMode } from '../runtime/core/index.js';
import { findNodes, isComponent, renderItem, type ChildProps } from './child.js';
import { mergeItems, type Item, type Slot } from './items.js';

export interface ReactEngines extends Engines {
  /** Puts a component around what is rendered for each child. */
  wrapItem?: (content: ReactNode, item: Item) => ReactNode;
}

interface Props extends PresenceProps {
  children?: ReactNode;
  mode?: SwapMode;
  /** Props for each child. */
  each: ChildProps;
  attribute: string;
  engines: ReactEngines;
  /** True on the server, and while its HTML is being hydrated. */
  onServer: boolean;
}

interface State {
  items: Item[];
}

const nodesOf = (items: Item[]): StyledElement[] => items.flatMap(({ slot }) => slot.nodes);

const isSameList = (items: Item[], others: Item[]): boolean =>
  items.length === others.length &&
  items.every(({ slot, isPresent }, index) => slot === others[index]!.slot && isPresent === others[index]!.isPresent);

/** The items that should now be present, or absent, and have not been sent that way yet. It notes them as sent. */
function takeDue(items: Item[], isPresent: boolean): Item[] {
  const due = items.filter((item) => item.isPresent === isPresent && item.slot.isPresent !== isPresent);
  for (const { slot } of due) slot.isPresent = isPresent;
  return due;
}

/** Keeps removed children until they have left. It is a class since hooks cannot measure just before a commit. */
export class Presence extends Component<Props, State> {
  override state: State = { items: [] };
  private readonly isHydrated = this.props.onServer;
  private readonly presenter = createPresenter(() => (this.isLive ? this.props : {}), this.props.engines);
  private readonly supplied: Undo[] = [];
  private isLive = false;
  private hasStarted = false;
  /** A list's wrapper, or without one the parent of its children. */
  private container?: Element | null;
  /** A list that starts empty finds its container by this marker, which stays for one commit. */
  private readonly marker = createRef<HTMLTemplateElement>();
  /** Puts our classes back when a component child overwrites them by its own render. */
  private classObserver?: MutationObserver;

  static getDerivedStateFromProps({ children, mode }: Props, { items }: State): State {
    return { items: mergeItems(items, children, mode) };
  }

  override componentDidMount(): void {
    this.isLive = true;
    this.classObserver = new MutationObserver(() => this.supply());
    this.sync();
  }

  override getSnapshotBeforeUpdate(_props: Props, previous: State): null {
    const hasChanged = this.container && !isSameList(this.state.items, previous.items);
    if (hasChanged) this.props.engines.lists?.()?.noteLayout(this.container!);
    return null;
  }

  override componentDidUpdate(): void {
    this.sync();
  }

  override componentWillUnmount(): void {
    this.isLive = false;
    this.classObserver?.disconnect();
    // StrictMode and Suspense mount a component again, and what was waiting must then wait again.
    for (const { slot } of this.state.items) {
      if (slot.nodes.some((node) => lifeOf(node).waiting)) {
        slot.nodes.forEach(stopWaiting);
        slot.isPresent = undefined;
        this.hasStarted = false;
      }
    }
  }

  override render(): ReactNode {
    const { appear, appearVisible, onServer, engines } = this.props;
    const needsMarker = engines.lists && !this.container && !onServer && this.state.items.length === 0;
    if (needsMarker) return createElement('template', { ref: this.marker });
    // With the class in its HTML, a server-rendered child animates from the first paint.
    const matchesServer = onServer || (this.isHydrated && !this.hasStarted);
    const firstClass = appear && !appearVisible && matchesServer ? 'xyz-appear' : undefined;
    return this.state.items.map((item, index) => {
      const content = renderItem(item, this.propsFor(index), firstClass);
      return engines.wrapItem?.(content, item) ?? content;
    });
  }

  private propsFor(index: number): ChildProps {
    const { each, engines, appearVisible } = this.props;
    // Children that appear on scrolling are counted as they arrive instead.
    if (!engines.lists || appearVisible) return each;
    return { ...each, style: { ...each.style, ...indexStyle(index, this.state.items.length) } };
  }

  /** Writes to each node whatever of ours a render has left out, and takes off an active class that is out of date. */
  private supply(): void {
    this.state.items.forEach(({ slot, child }, index) => {
      const { nodes, renderedClass } = slot;
      slot.renderedClass = undefined;
      for (const node of nodes) {
        const activeClass = activeClassOf(node);
        if (renderedClass && renderedClass !== activeClass) node.classList.remove(renderedClass);
        if (activeClass && !node.classList.contains(activeClass)) node.classList.add(activeClass);
        if (isComponent(child)) {
          this.supplied.push(...supplyMissing(node, this.propsFor(index), this.props.attribute));
          this.classObserver?.observe(node, { attributeFilter: ['class'] });
        }
      }
    });
  }

  /** Sends each node the way that its item says. */
  private sync(): void {
    const { items } = this.state;
    const found = items.filter(findNodes);
    const foundContainer = !this.container && this.marker.current?.parentElement;
    if (foundContainer) this.container = foundContainer;
    if (found.length > 0 || foundContainer) {
      // The next commit drops the markers, and comes back here.
      this.forceUpdate();
      return;
    }
    undoAll(this.supplied);
    this.supply();

    const { mode, engines } = this.props;
    const arriving = takeDue(items, true);
    const going = items.filter(({ isPresent, slot }) => !isPresent && slot.isPresent);
    const overlap = mode === 'cross' ? engines.cross?.()?.(nodesOf(going), nodesOf(arriving)) : undefined;
    if (this.hasStarted) void this.play(arriving, 'in');
    else this.playFirst(arriving);
    this.hasStarted = true;

    const exitsMustWait = mode === 'in-out' && items.some((item) => item.isPresent && item.slot.isEntering);
    if (!exitsMustWait) void this.play(takeDue(items, false), 'out');
    overlap?.();
    if (engines.lists) this.glide();
  }

  private glide(): void {
    const [first] = nodesOf(this.state.items);
    this.container = first?.parentElement ?? this.container;
    if (this.container) this.props.engines.lists?.()?.glideFromNote(this.container, first ?? this.container);
  }

  private playFirst(items: Item[]): void {
    const { appear, appearVisible } = this.props;
    if (!appear && !appearVisible) return;
    presentFirst(nodesOf(items), this.presenter, this.isHydrated, (nodes) => this.play(items, 'appear', nodes));
  }

  /** `nodes` may be only some of those of the items, as when the others are not in view yet. */
  private play(items: Item[], mode: Mode, nodes = nodesOf(items)): Promise<void> | undefined {
    const playing = new Set(nodes);
    const slots = items.map(({ slot }) => slot).filter((slot) => slot.nodes.every((node) => playing.has(node)));
    if (slots.length + nodes.length === 0) return;
    for (const slot of slots) slot.isEntering = mode !== 'out';

    return present(nodes, mode, this.presenter, (endedNodes) => {
      const ended = new Set(endedNodes);
      const done = new Set(slots.filter((slot) => slot.nodes.every((node) => ended.has(node))));
      for (const slot of done) slot.isEntering = false;
      if (mode === 'out') this.drop(done);
      else if (this.isLive && this.hasStarted && this.props.mode === 'in-out') this.sync();
    });
  }

  /** Renders at once, as a frame before the commit would show the children again. */
  private drop(slots: Set<Slot>): void {
    const stays = ({ slot, isPresent }: Item): boolean => isPresent || !slots.has(slot);
    const update = (): void => this.setState(({ items }) => ({ items: items.filter(stays) }));
    // In a unit test this is still the commit that removed them, which flushes by itself.
    if (canAnimate()) flushSync(update);
    else update();
  }
}
