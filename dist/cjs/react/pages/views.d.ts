import type { HTMLAttributes, ReactElement } from 'react';
export interface TransitionViewsProps extends HTMLAttributes<HTMLDivElement> {
    /**
     * For routers that cannot keep the old page alive, such as that of Next.js: exit, navigate, enter.
     * @default false
     */
    single?: boolean;
}
/** Wraps the part that changes, and keeps each page's last children until it has left. */
export declare function TransitionViews({ single, style, children, ...attributes }: TransitionViewsProps): ReactElement;
