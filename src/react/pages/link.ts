import { createElement, forwardRef, useContext } from 'react';
import type { AnchorHTMLAttributes, CSSProperties, ForwardedRef, MouseEvent, ReactElement } from 'react';
import { isAbsolute, pointsAt, routeOf } from '../../pages/app/location.js';
import { toVisit, type EffectOptions } from '../../pages/app/options.js';
import { isPlainClick } from '../../pages/links.js';
import { isGiven } from '../../runtime/dom/index.js';
import { SiteContext, type Site, type TransitionOptions } from './context.js';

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
export function startVisit(
  site: Site | undefined,
  { to, state, replace, ...effect }: TransitionOptions,
  event?: globalThis.MouseEvent,
): void {
  if (!to) {
    console.error('xyz: a transition has no `to`; give it the path of a page.');
  } else if (site) {
    site.navigator.go(to, toVisit(effect, site.defaults, event), { state, replace });
  } else {
    console.error('xyz: a transition link is outside TransitionProvider; wrap your layout in one.');
    location.assign(to);
  }
}

/** `effectFor` gives the effect at the time of the click, in place of the one in the props. */
export function useLink(
  props: TransitionLinkProps,
  ref: ForwardedRef<HTMLAnchorElement>,
  effectFor?: (event: globalThis.MouseEvent) => EffectOptions,
): ReactElement {
  const site = useContext(SiteContext);
  const { to, state, replace, exit, entry, trigger, mode, enter, usual, leave, y, preventScrollJump, ...rest } = props;
  const {
    activeClass,
    activeClassName = activeClass,
    activeStyle,
    partiallyActive,
    className,
    style,
    onClick,
    ...anchor
  } = rest;

  // A bare hash is a plain scroll, which the browser does best.
  const isBareHash = to.startsWith('#');
  const isRoute = !isBareHash && !isAbsolute(to);
  const isActive = site && isRoute && pointsAt(to, site.location, partiallyActive);
  const link = isRoute && !isGiven(anchor.download) ? site?.link : undefined;

  function handleClick(event: MouseEvent<HTMLAnchorElement>): void {
    onClick?.(event);
    const { currentTarget, nativeEvent } = event;
    if (isBareHash || !isPlainClick(event, currentTarget)) return;
    event.preventDefault();
    const effect = effectFor?.(nativeEvent) ?? { exit, entry, trigger, mode, enter, usual, leave };
    const isFromRoot = isRoute && to.startsWith('/');
    const destination = {
      to: site && !isFromRoot ? routeOf(currentTarget, site.location) : to,
      state,
      // The address bar is asked, as a router's location can lag behind it.
      replace: replace ?? currentTarget.href === location.href,
    };
    startVisit(site, { ...effect, ...destination, y, preventScrollJump }, nativeEvent);
  }

  return createElement(link ?? 'a', {
    'aria-current': isActive ? 'page' : undefined,
    ...anchor,
    [link ? 'to' : 'href']: to,
    ref,
    className: [className, isActive && activeClassName].filter(Boolean).join(' ') || undefined,
    style: isActive ? { ...style, ...activeStyle } : style,
    onClick: handleClick,
  });
}

/**
 * A link that says how the old page leaves and how the new page enters.
 *
 * @example
 * <TransitionLink to="/about" exit={{ xyz: 'fade left' }} entry={{ xyz: 'fade right' }}>About</TransitionLink>
 */
export const TransitionLink = /* @__PURE__ */ forwardRef<HTMLAnchorElement, TransitionLinkProps>(
  function TransitionLink(props, ref) {
    return useLink(props, ref);
  },
);
