import type { App, Plugin } from 'vue';
import type { GroupComponent, TransitionComponent } from './components.js';
import { createDirective, type vXyz } from './directive.js';
import { ATTRIBUTE } from './props.js';

export interface XyzPluginOptions {
  /** The attribute that your stylesheet reads. @default 'xyz' */
  attribute?: string;
}

/** `XyzText` is not registered. It is imported where it is used, so that other apps do not ship it. */
export const createPlugin = (transition: TransitionComponent, group: GroupComponent): Plugin<[XyzPluginOptions?]> => ({
  install(app: App, { attribute = 'xyz' }: XyzPluginOptions = {}) {
    app
      .provide(ATTRIBUTE, attribute)
      .component('XyzTransition', transition)
      .component('XyzTransitionGroup', group)
      .directive('xyz', createDirective(attribute));
  },
});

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
