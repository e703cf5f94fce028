import { type CSSProperties, type ElementType, type ReactElement } from 'react';
import type { PageLocation } from '../pages/app/location.js';
import { type TransitionProviderProps } from '../react/pages/index.js';
export * from '../react/pages/index.js';
export interface GatsbyOptions extends Omit<TransitionProviderProps, 'location' | 'navigate' | 'link' | 'children'> {
    /** A component that persists across pages. It gets the page's props, and the page as its children. */
    layout?: ElementType;
    /** Gives each page `transitionStatus`, `mount`, `current`, `entry` and `exit`. @default true */
    injectPageProps?: boolean;
    /** For the element around the pages. */
    style?: CSSProperties;
}
export interface GatsbyApis {
    wrapPageElement(args: {
        element: ReactElement;
        props: {
            location: PageLocation;
        };
    }): ReactElement;
    shouldUpdateScroll(args: {
        prevRouterProps?: unknown;
    }): boolean;
}
/**
 * Creates the two Gatsby APIs for page transitions. Export both from gatsby-browser.js, and `wrapPageElement` from
 * gatsby-ssr.js.
 *
 * @example
 * export const { wrapPageElement, shouldUpdateScroll } = createTransitions({ layout: Layout });
 */
export declare const createTransitions: ({ layout, injectPageProps, style, ...settings }?: GatsbyOptions) => GatsbyApis;
