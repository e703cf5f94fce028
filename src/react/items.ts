// Which children to render: the wanted ones, and those still on their way out.
import { Children, isValidElement, type ReactNode, type Ref, type RefCallback } from 'react';
import type { StyledElement } from '../runtime/dom/index.js';
import type { SwapMode } from '../runtime/core/index.js';

/** What is known of one child across renders. */
export interface Slot {
  /** Its elements: a fragment or a component may have several. */
  nodes: StyledElement[];
  /** What `isPresent` of its item was when the nodes were last looked for between markers. */
  foundWhenPresent?: boolean;
  /** The way that its node was last sent; undefined until its first commit. */
  isPresent?: boolean;
  isEntering?: boolean;
  /** The active class as of the last render, which may commit after the transition has ended. */
  renderedClass?: string;
  /** The child's own ref, and the one that stands in for it. */
  refs?: { own: Ref<Element> | undefined; merged: RefCallback<StyledElement> };
  /** The markers around a component, while its nodes are being looked for. */
  start?: Element | null;
  end?: Element | null;
}

export interface Item {
  key: string;
  child: ReactNode;
  /** False once the parent no longer renders it. */
  isPresent: boolean;
  slot: Slot;
}

function wantedItems(children: ReactNode, known: Map<string, Item>): Map<string, Item> {
  const wanted = new Map<string, Item>();
  for (const child of Children.toArray(children)) {
    let key = isValidElement(child) ? child.key! : '';
    // Children that share a key are all shown.
    for (let copy = wanted.size; wanted.has(key); copy++) key += `+${copy}`;
    wanted.set(key, { key, child, isPresent: true, slot: known.get(key)?.slot ?? { nodes: [] } });
  }
  return wanted;
}

export function mergeItems(previous: Item[], children: ReactNode, mode: SwapMode | undefined): Item[] {
  const known = new Map(previous.map((item) => [item.key, item]));
  const wanted = wantedItems(children, known);

  // A leaving child stays in front of the wanted child that followed it.
  const leavingBefore = new Map<string, Item[]>();
  const leaving: Item[] = [];
  for (const item of previous) {
    if (wanted.has(item.key)) leavingBefore.set(item.key, leaving.splice(0));
    else leaving.push({ ...item, isPresent: false });
  }
  const items = [...wanted.values()].flatMap((item) => [...(leavingBefore.get(item.key) ?? []), item]);

  // Those that no wanted child followed stay in front of the new children at the end.
  const tail = items.findLastIndex(({ key }) => known.has(key)) + 1;
  const merged = [...items.slice(0, tail), ...leaving, ...items.slice(tail)];
  const mustWait = mode === 'out-in' && merged.some(({ isPresent }) => !isPresent);
  return mustWait ? merged.filter(({ key }) => known.has(key)) : merged;
}
