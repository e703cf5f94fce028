export interface PageLocation {
    pathname: string;
    search?: string;
    hash?: string;
    /** Tells two history entries with one URL apart. */
    key?: string;
}
/** A change of query or hash is no page change. */
export declare const isSamePage: (one: PageLocation, other: PageLocation) => boolean;
export declare const idOf: ({ key, pathname, search, hash }: PageLocation) => string;
export declare const resolve: (to: string, { pathname, search }: PageLocation) => URL;
export declare const isAbsolute: (to: string) => boolean;
/** Whether a link leads to the current page, or with `orAbove` to one that it lies below. */
export declare function pointsAt(to: string, current: PageLocation, orAbove?: boolean): boolean;
/** The route that a link's address stands for. A router's `navigate` would resolve a relative one from the root. */
export declare function routeOf(link: HTMLAnchorElement, current: PageLocation): string;
