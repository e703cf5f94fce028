import { type ReactNode } from 'react';
import type { PageState } from './context.js';
export interface TransitionObserverProps {
    /** Updates while out of view too. @default false */
    forceRender?: boolean;
    /** Put `ref` on the element to watch. */
    children: (state: PageState, ref: (node: Element | null) => void) => ReactNode;
}
/**
 * Like `TransitionState`, but it only updates while an element is in view.
 *
 * @example
 * <TransitionObserver>{(state, ref) => <p ref={ref}>{state.transitionStatus}</p>}</TransitionObserver>
 */
export declare function TransitionObserver({ forceRender, children }: TransitionObserverProps): ReactNode;
