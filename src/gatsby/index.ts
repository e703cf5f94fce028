import { Link, navigate, withPrefix } from 'gatsby';
import { cloneElement, createElement, useEffect, type CSSProperties, type ElementType, type ReactElement } from 'react';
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
  /** For the element around the pages. */
  style?: CSSProperties;
}

export interface GatsbyApis {
  wrapPageElement(args: { element: ReactElement; props: { location: PageLocation } }): ReactElement;
  shouldUpdateScroll(args: { prevRouterProps?: unknown }): boolean;
}

const WithPageProps = ({ page }: { page: ReactElement }): ReactElement => cloneElement(page, useTransitionState());

/**
 * After each navigation Gatsby's router focuses its wrapper, and so scrolls to it. Here the timeline scrolls and moves
 * the focus, so the wrapper takes it only while no page has it, and scrolls nothing.
 */
function CalmRouterFocus(): null {
  useEffect(() => {
    const wrapper = document.getElementById('gatsby-focus-wrapper');
    if (!wrapper) return;
    wrapper.focus = () => {
      if (document.activeElement?.closest('[data-xyz-status]:not([inert])')) return;
      HTMLElement.prototype.focus.call(wrapper, { preventScroll: true });
    };
    return () => {
      Reflect.deleteProperty(wrapper, 'focus');
    };
  }, []);
  return null;
}

/**
 * Creates the two Gatsby APIs for page transitions. Export both from gatsby-browser.js, and `wrapPageElement` from
 * gatsby-ssr.js.
 *
 * @example
 * export const { wrapPageElement, shouldUpdateScroll } = createTransitions({ layout: Layout });
 */
export const createTransitions = ({
  layout,
  injectPageProps = true,
  style,
  ...settings
}: GatsbyOptions = {}): GatsbyApis => ({
  wrapPageElement({ element, props }) {
    const views = createElement(
      TransitionViews,
      { style },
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
      createElement(CalmRouterFocus),
    );
  },
  // Gatsby would scroll the old page before it has left. It still places the first one.
  shouldUpdateScroll: ({ prevRouterProps }) => !prevRouterProps,
});
