import type { Plugin } from 'vue';
import type { GroupComponent, TransitionComponent } from './components.js';
import { type vXyz } from './directive.js';
export interface XyzPluginOptions {
    /** The attribute that your stylesheet reads. @default 'xyz' */
    attribute?: string;
}
/** `XyzText` is not registered. It is imported where it is used, so that other apps do not ship it. */
export declare const createPlugin: (transition: TransitionComponent, group: GroupComponent) => Plugin<[XyzPluginOptions?]>;
declare module 'vue' {
    interface HTMLAttributes {
        xyz?: string;
    }
    interface SVGAttributes {
        xyz?: string;
    }
    interface GlobalComponents {
        XyzTransition: TransitionComponent;
        XyzTransitionGroup: GroupComponent;
    }
    interface GlobalDirectives {
        vXyz: typeof vXyz;
    }
}
