import { useContext, type ReactNode, type SyntheticEvent } from 'react';
import { isSamePage, type PageLocation } from '../../pages/app/location.js';
import { completeSide } from '../../pages/app/visit.js';
import { PageContext, SiteContext, stateOf, type PageState, type Site, type TransitionOptions } from './context.js';
import { startVisit } from './link.js';

/**
 * Returns the transition state of the page that a component is in. Outside any page, the status is `entered`.
 *
 * @example
 * const { transitionStatus } = useTransitionState();
 */
export const useTransitionState = (): PageState =>
  useContext(PageContext)?.state ??
  stateOf({ status: 'entered', exit: completeSide('exit'), entry: completeSide('entry') });

/**
 * Calls its child with the transition state of the page.
 *
 * @example
 * <TransitionState>{({ mount }) => <p hidden={!mount}>Hello</p>}</TransitionState>
 */
export const TransitionState = ({ children }: { children: (state: PageState) => ReactNode }): ReactNode =>
  children(useTransitionState());

/**
 * Returns a function that navigates with a transition. That function takes an event, or options that override
 * `defaults`.
 *
 * @example
 * const goHome = useTriggerTransition({ to: '/', exit: { xyz: 'fade' } });
 */
export function useTriggerTransition(
  defaults: TransitionOptions = {},
): (options?: TransitionOptions | SyntheticEvent | Event) => void {
  const site = useContext(SiteContext);
  return (options = {}) => {
    if (!('preventDefault' in options)) {
      startVisit(site, { ...defaults, ...options });
      return;
    }
    options.preventDefault();
    const event = 'nativeEvent' in options ? options.nativeEvent : options;
    startVisit(site, defaults, event instanceof MouseEvent ? event : undefined);
  };
}

export interface TransitionStore {
  currentLocation?: PageLocation;
  /** The location of the page before this one. */
  prevLocation?: PageLocation;
}

type StoreAction = TransitionOptions & { type: 'NAVIGATE'; to: string };

function storeOf({ location, navigator }: Site): TransitionStore {
  // In the render that brings a new page, the navigator has not heard of it yet.
  const isAhead = !isSamePage(location, navigator.location);
  return { currentLocation: location, prevLocation: isAhead ? navigator.location : navigator.previous };
}

/**
 * Returns the current and the previous location, and a function that navigates, as gatsby-plugin-transitions does.
 *
 * @example
 * const [{ prevLocation }, dispatch] = useTransitionStore();
 * dispatch({ type: 'NAVIGATE', to: '/about' });
 */
export function useTransitionStore(): [TransitionStore, (action: StoreAction) => void] {
  const site = useContext(SiteContext);
  const dispatch = ({ type, ...options }: StoreAction): void => {
    if (type === 'NAVIGATE') startVisit(site, options);
    else console.error(`xyz: unknown action "${type as string}"; use "NAVIGATE".`);
  };
  return [site ? storeOf(site) : {}, dispatch];
}
