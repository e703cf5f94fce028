import { type CSSProperties, type ReactElement, type ReactNode } from 'react';
import type { TransitionStatus } from '../../pages/app/visit.js';
export interface PageTransitionProps {
    /** How long the page stays `entering` or `exiting`, in ms. @default the provider's, or 250 */
    transitionTime?: number;
    /** @default a transition of opacity, from 0 */
    defaultStyle?: CSSProperties;
    /** Laid over `defaultStyle`. @default opaque while entering and entered */
    transitionStyles?: {
        [status in TransitionStatus]?: CSSProperties;
    };
    children?: ReactNode;
}
/**
 * Wraps one page, and gives it its own transition instead of the provider's.
 *
 * @example
 * <PageTransition transitionTime={500}><About /></PageTransition>
 */
export declare function PageTransition({ transitionTime, defaultStyle, transitionStyles, children, }: PageTransitionProps): ReactElement;
