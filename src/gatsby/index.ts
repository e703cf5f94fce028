import { Link, navigate, withPrefix } from 'gatsby';
import { cloneElement, createElement, type ElementType, type ReactElement } from 'react';
import type { PageLocation } from '../pages/app/location.js';
import {
  TransitionProvider,
  TransitionViews,
  useTransitionState,
  type TransitionProviderProps,
} from '../react/pages/index.js';

export * from '../react/pages/index.js';

export interface GatsbyOptions extends Omit<TransitionProviderProps, 'location' | 'navigate' | 'link' | 'children'> {
  /** A component that persists across pages. It gets the page's props, and the page as its children. */
  layout?: ElementType;
  /** Gives each page `transitionStatus`, `mount`, `current`, `entry` and `exit`. @default true */
  injectPageProps?: boolean;
}

export interface GatsbyApis {
  wrapPageElement(args: { element: ReactElement; props: { location: PageLocation } }): ReactElement;
  shouldUpdateScroll(args: { prevRouterProps?: unknown }): boolean;
}

const WithPageProps = ({ page }: { page: ReactElement }): ReactElement => cloneElement(page, useTransitionState());

/** Returns the two APIs to export: both from gatsby-browser.js, and `wrapPageElement` from gatsby-ssr.js. */
export const createTransitions = ({ layout, injectPageProps = true, ...settings }: GatsbyOptions = {}): GatsbyApis => ({
  wrapPageElement({ element, props }) {
    const views = createElement(
      TransitionViews,
      null,
      injectPageProps ? createElement(WithPageProps, { page: element }) : element,
    );
    // Links are written without the site's path prefix.
    const prefix = withPrefix('/');
    const { pathname } = props.location;
    const location = {
      ...props.location,
      pathname: pathname.startsWith(prefix) ? pathname.slice(prefix.length - 1) : pathname,
    };
    return createElement(
      TransitionProvider,
      { ...settings, location, navigate, link: Link },
      layout ? createElement(layout, props, views) : views,
    );
  },
  // Gatsby would scroll the old page before it has left. It still places the first one.
  shouldUpdateScroll: ({ prevRouterProps }) => !prevRouterProps,
});
