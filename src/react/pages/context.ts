import { createContext, type ElementType } from 'react';
import type { Page } from '../../pages/app/change.js';
import type { PageLocation } from '../../pages/app/location.js';
import type { NavigateOptions, Navigator } from '../../pages/app/navigator.js';
import type { EffectOptions } from '../../pages/app/options.js';
import type { Side, TransitionStatus } from '../../pages/app/visit.js';

export interface TransitionOptions extends EffectOptions, NavigateOptions {
  to?: string;
}

export interface Site {
  navigator: Navigator;
  location: PageLocation;
  defaults: EffectOptions;
  link?: ElementType;
  transitionTime?: number;
}

export interface PageState {
  transitionStatus: TransitionStatus;
  /** True while entering or entered. */
  mount: boolean;
  /** The side that applies to this page now. */
  current: Side;
  entry: Side;
  exit: Side;
}

export const SiteContext = /* @__PURE__ */ createContext<Site | undefined>(undefined);

/** A new value for each status, as the page itself is changed in place. */
export const PageContext = /* @__PURE__ */ createContext<{ page: Page; state: PageState } | undefined>(undefined);

export function stateOf({ status, exit, entry }: Pick<Page, 'status' | 'exit' | 'entry'>): PageState {
  const mount = status === 'entering' || status === 'entered';
  return { transitionStatus: status, mount, current: mount ? entry : exit, entry, exit };
}
