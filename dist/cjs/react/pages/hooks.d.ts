import { type ReactNode, type SyntheticEvent } from 'react';
import { type PageLocation } from '../../pages/app/location.js';
import { type PageState, type TransitionOptions } from './context.js';
/** The state of the page that a component is in. Outside any page, it is `entered`. */
export declare const useTransitionState: () => PageState;
export declare const TransitionState: ({ children }: {
    children: (state: PageState) => ReactNode;
}) => ReactNode;
/** Returns a function that navigates. It takes options over the `defaults`, or an event. */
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
export declare function useTransitionStore(): [TransitionStore, (action: StoreAction) => void];
export {};
