import type { HTMLAttributes, ReactElement } from 'react';
export interface TransitionViewsProps extends HTMLAttributes<HTMLDivElement> {
    /**
     * For routers that cannot keep the old page alive, such as that of Next.js: exit, navigate, enter.
     * @default false
     */
    single?: boolean;
}
/**
 * Wraps the part of the layout that changes. It keeps the old page on screen until its exit has ended.
 *
 * @example
 * <TransitionViews><Routes location={location}>…</Routes></TransitionViews>
 */
export declare function TransitionViews({ single, style, children, ...attributes }: TransitionViewsProps): ReactElement;
