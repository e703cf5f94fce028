import { type ReactNode } from 'react';
import type { PageState } from './context.js';
export interface TransitionObserverProps {
    /** Updates while out of view too. @default false */
    forceRender?: boolean;
    /** Put `ref` on the element to watch. */
    children: (state: PageState, ref: (node: Element | null) => void) => ReactNode;
}
/** Like `TransitionState`, but holds its last state while the element is out of view. */
export declare function TransitionObserver({ forceRender, children }: TransitionObserverProps): ReactNode;
