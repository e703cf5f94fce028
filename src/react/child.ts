// Reaching a child's DOM node, and giving it our props.
import { cloneElement, createElement, Fragment, isValidElement, version } from 'react';
import type { CSSProperties, ReactElement, ReactNode, Ref, RefCallback } from 'react';
import type { StyledElement } from '../runtime/dom/index.js';
import { activeClassOf } from '../runtime/core/index.js';
import type { Item, Slot } from './items.js';

export interface ChildProps {
  className?: string;
  style?: CSSProperties;
  ref?: Ref<Element>;
  [name: string]: unknown;
}

export const isComponent = (child: ReactNode): boolean => isValidElement(child) && typeof child.type !== 'string';

/**
 * A component may forward no ref, so for one commit it stands between two markers. It does so again before it leaves,
 * as it may have gained or lost a root since.
 */
const needsMarkers = ({ child, slot, isPresent }: Item): boolean =>
  isComponent(child) && (slot.foundWhenPresent !== isPresent || slot.nodes.some((node) => !node.isConnected));

/** Stable while the child's own ref is, so that React does not call that again. */
function mergeRef(slot: Slot, child: ReactElement<ChildProps>): RefCallback<StyledElement> {
  // Each version warns when the ref is read in the other's way.
  const own = (parseInt(version) > 18 ? child.props : (child as ChildProps & ReactElement)).ref;
  if (!slot.refs || slot.refs.own !== own) {
    const merged: RefCallback<StyledElement> = (node) => {
      if (node) slot.nodes = [node];
      if (typeof own === 'function') return own(node);
      if (own) own.current = node;
    };
    slot.refs = { own, merged };
  }
  return slot.refs.merged;
}

/** The child's own props win over `ours`, but classes and styles are merged. */
function withProps(child: ReactElement<ChildProps>, slot: Slot, ours: ChildProps, firstClass?: string): ReactElement {
  const own = child.props;
  const props = { ...ours, ...own };
  if (!isComponent(child)) {
    props.ref = mergeRef(slot, child);
    // React rewrites the whole attribute, so a render in mid-transition must include the active class.
    if (!firstClass) slot.renderedClass = slot.nodes.map(activeClassOf).at(0);
  }
  const className = [ours.className, own.className, firstClass ?? slot.renderedClass].filter(Boolean).join(' ');
  if (className) props.className = className;
  if (ours.style) props.style = { ...ours.style, ...own.style };
  return cloneElement(child, props);
}

function renderMarker(item: Item, side: 'start' | 'end'): ReactNode {
  const ref = (marker: Element | null): void => {
    item.slot[side] = marker;
  };
  return needsMarkers(item) && createElement('template', { ref });
}

/** `firstClass` is the active class that server-rendered HTML starts with. */
export function renderItem(item: Item, ours: ChildProps, firstClass?: string): ReactNode {
  const { key, slot, child } = item;
  const takesProps = isValidElement<ChildProps>(child) && child.type !== Fragment;
  const content = takesProps ? withProps(child, slot, ours, firstClass) : child;
  return createElement(Fragment, { key }, renderMarker(item, 'start'), content, renderMarker(item, 'end'));
}

/**
 * Takes the elements between the markers. True only the first time: StrictMode asks twice, and a second update would
 * wait at a lower priority, from where React 18 brings old state back.
 */
export function findNodes(item: Item): boolean {
  const { slot } = item;
  if (!needsMarkers(item)) return false;
  slot.nodes = [];
  for (let node = slot.start?.nextElementSibling; node && node !== slot.end; node = node.nextElementSibling) {
    slot.nodes.push(node as StyledElement);
  }
  // One that renders nothing keeps its markers, for when it does.
  slot.foundWhenPresent = slot.nodes.length > 0 ? item.isPresent : undefined;
  return slot.nodes.length > 0;
}
