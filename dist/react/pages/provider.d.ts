import { type ElementType, type ReactElement, type ReactNode } from 'react';
import type { PageLocation } from '../../pages/app/location.js';
import { type Navigate } from '../../pages/app/navigator.js';
import { type EffectOptions } from '../../pages/app/options.js';
export interface TransitionProviderProps extends Omit<EffectOptions, 'y' | 'preventScrollJump'> {
    /** The router's current location. */
    location: PageLocation;
    /** The router's way to navigate. @default a full page load */
    navigate?: Navigate;
    /** The router's link component, which takes `to`. @default a plain anchor */
    link?: ElementType;
    /** The default of `PageTransition`, in ms. @default 250 */
    transitionTime?: number;
    /** Whether Back and Forward call a link's triggers again. If not, they play the provider's effect. @default true */
    replayTriggers?: boolean;
    children?: ReactNode;
}
/**
 * Connects page transitions to your router. Wrap your layout in it. Ordinary links play its transition, which is a
 * fade by default.
 *
 * @example
 * <TransitionProvider location={useLocation()} navigate={useNavigate()} link={Link}>…</TransitionProvider>
 */
export declare function TransitionProvider({ location, navigate, link, transitionTime, replayTriggers, children, ...defaults }: TransitionProviderProps): ReactElement;
