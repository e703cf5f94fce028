// React Router gives a page its location and loader data through contexts, which all change with the URL. A page that is
// leaving would then read those of the next page, and most often crash. So it goes on getting the last ones it had.
import { Component, createElement, useContext, useRef, type Context, type ReactElement, type ReactNode } from 'react';
import { useCommit } from './commit.js';
import type { ReactEngines } from './presence.js';

interface Props {
  isLeaving: boolean;
  children?: ReactNode;
}

/** The little that is read of React's tree. Where it looks different, no context is found and nothing is held. */
interface Fiber {
  return?: Fiber;
  tag: number;
  type: Context<unknown> & { _context?: Context<unknown> };
  pendingProps: { value?: unknown };
}

const CONTEXT_PROVIDER = 10;

/** We do not import the router, so its contexts are known by their keys: loader data, location, and matched routes. */
const ROUTER_VALUES = [
  ['loaderData', 'navigation'],
  ['location', 'navigationType'],
  ['outlet', 'matches'],
];

const isRouterValue = (value: unknown): boolean =>
  ROUTER_VALUES.some((keys) => keys.every((key) => key in Object(value)));

function routerContextsAbove(component: Component): Context<unknown>[] {
  const contexts = new Set<Context<unknown>>();
  for (let fiber = (component as { _reactInternals?: Fiber })._reactInternals; fiber; fiber = fiber.return) {
    const isRouters = fiber.tag === CONTEXT_PROVIDER && isRouterValue(fiber.pendingProps.value);
    // Up to React 18, a provider's type wraps its context.
    if (isRouters) contexts.add(fiber.type._context ?? fiber.type);
  }
  return [...contexts];
}

function KeepContext({ context, isLeaving, children }: Props & { context: Context<unknown> }): ReactElement {
  const live = useContext(context);
  const last = useRef(live);
  useCommit(() => {
    if (!isLeaving) last.current = live;
  });
  return createElement(context.Provider, { value: isLeaving ? last.current : live }, children);
}

/** It is a class since only a class can look up React's tree. */
export class KeepRouteData extends Component<Props> {
  private contexts?: Context<unknown>[];

  override render(): ReactNode {
    const { isLeaving, children } = this.props;
    this.contexts ??= routerContextsAbove(this);
    return this.contexts.reduce(
      (inner, context) => createElement(KeepContext, { context, isLeaving }, inner),
      children,
    );
  }
}

/** For a transition whose child may be a router's outlet. */
export const keepingRouteData = (engines: ReactEngines): ReactEngines => ({
  ...engines,
  wrapItem: (content, { key, isPresent }) => createElement(KeepRouteData, { key, isLeaving: !isPresent }, content),
});
