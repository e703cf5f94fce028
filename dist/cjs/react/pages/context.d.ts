import { type ElementType } from 'react';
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
export declare const SiteContext: import("react").Context<Site | undefined>;
/** A new value for each status, as the page itself is changed in place. */
export declare const PageContext: import("react").Context<{
    page: Page;
    state: PageState;
} | undefined>;
export declare function stateOf({ status, exit, entry }: Pick<Page, 'status' | 'exit' | 'entry'>): PageState;
