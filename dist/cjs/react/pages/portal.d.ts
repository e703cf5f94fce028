import { type ReactNode } from 'react';
export interface TransitionPortalProps {
    /** z-index 1000, 1100 or 1200. @default 'middle' */
    level?: 'bottom' | 'middle' | 'top';
    children?: ReactNode;
}
/** A fixed layer at the top left of the viewport, outside both pages, so that their motion does not carry it along. */
export declare function TransitionPortal({ level, children }: TransitionPortalProps): ReactNode;
