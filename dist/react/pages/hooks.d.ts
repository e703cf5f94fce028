import { type ReactNode, type SyntheticEvent } from 'react';
import { type PageLocation } from '../../pages/app/location.js';
import { type PageState, type TransitionOptions } from './context.js';
/**
 * Returns the transition state of the page that a component is in. Outside any page, the status is `entered`.
 *
 * @example
 * const { transitionStatus } = useTransitionState();
 */
export declare const useTransitionState: () => PageState;
/**
 * Calls its child with the transition state of the page.
 *
 * @example
 * <TransitionState>{({ mount }) => <p hidden={!mount}>Hello</p>}</TransitionState>
 */
export declare const TransitionState: ({ children }: {
    children: (state: PageState) => ReactNode;
}) => ReactNode;
/**
 * Returns a function that navigates with a transition. That function takes an event, or options that override
 * `defaults`.
 *
 * @example
 * const goHome = useTriggerTransition({ to: '/', exit: { xyz: 'fade' } });
 */
export declare function useTriggerTransition(defaults?: TransitionOptions): (options?: TransitionOptions | SyntheticEvent | Event) => void;
export interface TransitionStore {
    currentLocation?: PageLocation;
    /** The location of the page before this one. */
    prevLocation?: PageLocation;
}
type StoreAction = TransitionOptions & {
    type: 'NAVIGATE';
    to: string;
};
/**
 * Returns the current and the previous location, and a function that navigates, as gatsby-plugin-transitions does.
 *
 * @example
 * const [{ prevLocation }, dispatch] = useTransitionStore();
 * dispatch({ type: 'NAVIGATE', to: '/about' });
 */
export declare function useTransitionStore(): [TransitionStore, (action: StoreAction) => void];
export {};
