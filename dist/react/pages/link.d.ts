import type { AnchorHTMLAttributes, CSSProperties, ForwardedRef, ReactElement } from 'react';
import { type EffectOptions } from '../../pages/app/options.js';
import { type Site, type TransitionOptions } from './context.js';
export interface TransitionLinkProps extends TransitionOptions, Omit<AnchorHTMLAttributes<HTMLAnchorElement>, 'href'> {
    to: string;
    /** Added while the link points at the current page. */
    activeClassName?: string;
    /** Another name for `activeClassName`. */
    activeClass?: string;
    activeStyle?: CSSProperties;
    /** Also counts the pages below `to` as current. @default false */
    partiallyActive?: boolean;
}
/** Without a provider, the message is logged and the browser loads the page. */
export declare function startVisit(site: Site | undefined, { to, state, replace, ...effect }: TransitionOptions, event?: globalThis.MouseEvent): void;
/** `effectFor` gives the effect at the time of the click, in place of the one in the props. */
export declare function useLink(props: TransitionLinkProps, ref: ForwardedRef<HTMLAnchorElement>, effectFor?: (event: globalThis.MouseEvent) => EffectOptions): ReactElement;
/**
 * A link that says how the old page leaves and how the new page enters.
 *
 * @example
 * <TransitionLink to="/about" exit={{ xyz: 'fade left' }} entry={{ xyz: 'fade right' }}>About</TransitionLink>
 */
export declare const TransitionLink: import("react").ForwardRefExoticComponent<TransitionLinkProps & import("react").RefAttributes<HTMLAnchorElement>>;
