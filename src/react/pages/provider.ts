import { createElement, useRef, useState, type ElementType, type ReactElement, type ReactNode } from 'react';
import type { PageLocation } from '../../pages/app/location.js';
import { createNavigator, type Navigate } from '../../pages/app/navigator.js';
import { toVisit, type EffectOptions } from '../../pages/app/options.js';
import { checkVersion } from '../on-server.js';
import { SiteContext } from './context.js';
import { useCommit } from '../commit.js';

export interface TransitionProviderProps extends Omit<EffectOptions, 'y' | 'preventScrollJump'> {
  /** The router's current location. */
  location: PageLocation;
  /** The router's way to navigate. @default a full page load */
  navigate?: Navigate;
  /** The router's link component, which takes `to`. @default a plain anchor */
  link?: ElementType;
  /** The default of `PageTransition`, in ms. @default 250 */
  transitionTime?: number;
  /** Whether Back and Forward call a link's triggers again. If not, they play the provider's effect. @default true */
  replayTriggers?: boolean;
  children?: ReactNode;
}

const loadPage: Navigate = (to, { replace }) => window.location[replace ? 'replace' : 'assign'](to);

/**
 * Connects page transitions to your router. Wrap your layout in it. Ordinary links play its transition, which is a
 * fade by default.
 *
 * @example
 * <TransitionProvider location={useLocation()} navigate={useNavigate()} link={Link}>…</TransitionProvider>
 */
export function TransitionProvider({
  location,
  navigate = loadPage,
  link,
  transitionTime,
  replayTriggers = true,
  children,
  ...defaults
}: TransitionProviderProps): ReactElement {
  checkVersion();
  const router = { navigate, replayTriggers, defaultVisit: () => toVisit({}, defaults) };
  const latest = useRef(router);
  const [navigator] = useState(() => createNavigator(location, () => latest.current));

  useCommit(() => {
    latest.current = router;
    navigator.arrive(location);
  });

  return createElement(
    SiteContext.Provider,
    { value: { navigator, location, defaults, link, transitionTime } },
    children,
  );
}
