import { type ReactNode } from 'react';
export interface TransitionPortalProps {
    /** z-index 1000, 1100 or 1200. @default 'middle' */
    level?: 'bottom' | 'middle' | 'top';
    children?: ReactNode;
}
/**
 * Renders its children in a fixed layer outside both pages, so that they do not move with a page.
 *
 * @example
 * <TransitionPortal level="top"><Curtain /></TransitionPortal>
 */
export declare function TransitionPortal({ level, children }: TransitionPortalProps): ReactNode;
