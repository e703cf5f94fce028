// Comparing and resolving the locations that routers give.

export interface PageLocation {
  pathname: string;
  search?: string;
  hash?: string;
  /** Tells two history entries with one URL apart. */
  key?: string;
}

/** `URL` needs an origin, and any will do. */
const ANY_ORIGIN = 'http://_';

/** Routers differ on trailing slashes and on encoding. */
const pathOf = ({ pathname }: PageLocation): string => new URL(pathname, ANY_ORIGIN).pathname.replace(/\/$/, '');

/** A change of query or hash is no page change. */
export const isSamePage = (one: PageLocation, other: PageLocation): boolean => pathOf(one) === pathOf(other);

export const idOf = ({ key = '', pathname, search = '', hash = '' }: PageLocation): string =>
  `${key} ${pathname}${search}${hash}`;

export const resolve = (to: string, { pathname, search = '' }: PageLocation): URL =>
  new URL(to, ANY_ORIGIN + pathname + search);

export const isAbsolute = (to: string): boolean => /^([a-z][a-z\d+.-]*:|\/\/)/i.test(to);

/** Whether a link leads to the current page, or with `orAbove` to one that it lies below. */
export function pointsAt(to: string, current: PageLocation, orAbove?: boolean): boolean {
  const here = pathOf(current);
  const there = pathOf(resolve(to, current));
  return here === there || (Boolean(orAbove) && here.startsWith(`${there}/`));
}

/** The route that a link's address stands for. A router's `navigate` would resolve a relative one from the root. */
export function routeOf(link: HTMLAnchorElement, current: PageLocation): string {
  const isHashRoute = link.hash.startsWith('#/') && link.pathname === location.pathname;
  if (isHashRoute) return link.hash.slice(1);
  // What the address bar has in front of the current route is the router's base.
  const address = pathOf(location);
  const route = pathOf(current);
  const base = address.endsWith(route) ? address.slice(0, address.length - route.length) : '';
  const path = link.pathname.startsWith(base) ? link.pathname.slice(base.length) : link.pathname;
  return (path || '/') + link.search + link.hash;
}
