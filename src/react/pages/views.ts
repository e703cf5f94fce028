import { createElement, useCallback, useContext, useMemo, useReducer, useState } from 'react';
import type { HTMLAttributes, ReactElement, ReactNode } from 'react';
import type { Page } from '../../pages/app/change.js';
import { isSamePage } from '../../pages/app/location.js';
import { createSingleTimeline } from '../../pages/app/single-timeline.js';
import { createTimeline } from '../../pages/app/timeline.js';
import { KeepRouteData } from '../route-data.js';
import { PageContext, SiteContext, stateOf } from './context.js';
import { useCommit } from '../commit.js';

export interface TransitionViewsProps extends HTMLAttributes<HTMLDivElement> {
  /**
   * For routers that cannot keep the old page alive, such as that of Next.js: exit, navigate, enter.
   * @default false
   */
  single?: boolean;
}

/** Both pages lie in one grid cell, so each keeps its own height and neither needs positioning. */
const CELL = { gridArea: '1 / 1', minWidth: 0 };

function PageView({ page, children }: { page: Page; children?: ReactNode }): ReactElement {
  const { status, exit, entry } = page;
  const value = useMemo(() => ({ page, state: stateOf({ status, exit, entry }) }), [page, status, exit, entry]);
  // The node is kept after unmounting, as the timeline may still be clearing up after it.
  const ref = useCallback(
    (node: HTMLDivElement | null) => {
      if (node) page.node = node;
    },
    [page],
  );
  useCommit(() => page.onCommit?.(status), [page, status]);
  return createElement(
    'div',
    { ref, style: CELL, 'data-xyz-status': status },
    createElement(PageContext.Provider, { value }, children),
  );
}

/**
 * Wraps the part of the layout that changes. It keeps the old page on screen until its exit has ended.
 *
 * @example
 * <TransitionViews><Routes location={location}>…</Routes></TransitionViews>
 */
export function TransitionViews({ single, style, children, ...attributes }: TransitionViewsProps): ReactElement {
  const site = useContext(SiteContext);
  if (!site) throw new Error('xyz: TransitionViews is outside TransitionProvider; wrap your layout in one.');
  const { navigator, location } = site;
  const [, render] = useReducer((count: number) => count + 1, 0);
  const [timeline] = useState(() => (single ? createSingleTimeline : createTimeline)(location, render));
  const [contents] = useState(() => new WeakMap<Page, ReactNode>());

  // The children change with the location, one commit before the timeline hears of it.
  const { current } = timeline;
  const isLive = single || isSamePage(current.location, location);
  useCommit(() => {
    if (isLive) contents.set(current, children);
  });
  useCommit(() => navigator.connect(timeline), [navigator, timeline]);

  return createElement(
    'div',
    { ...attributes, style: { display: 'grid', ...style } },
    timeline.pages.map((page) => {
      const isLeaving = !isLive || page !== current;
      const content = createElement(KeepRouteData, { isLeaving }, isLeaving ? contents.get(page) : children);
      return createElement(PageView, { key: page.id, page }, content);
    }),
  );
}
