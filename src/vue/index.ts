import type { App, Plugin } from 'vue';
import { XyzTransition, XyzTransitionGroup } from './components.js';
import { createDirective, vXyz } from './directive.js';
import { ATTRIBUTE } from './props.js';
import { XyzText } from './text.js';

export type { XyzValue } from '../runtime/values/index.js';
export { xyz } from './directive.js';
export { vXyz, XyzText, XyzTransition, XyzTransitionGroup };

export interface XyzPluginOptions {
  /** The attribute that your stylesheet reads. @default 'xyz' */
  attribute?: string;
}

/** Registers both transition components and `v-xyz`. `XyzText` is imported where it is used, so that others do not ship it. */
const plugin: Plugin<[XyzPluginOptions?]> = {
  install(app: App, { attribute = 'xyz' }: XyzPluginOptions = {}) {
    app
      .provide(ATTRIBUTE, attribute)
      .component('XyzTransition', XyzTransition)
      .component('XyzTransitionGroup', XyzTransitionGroup)
      .directive('xyz', createDirective(attribute));
  },
};

export default plugin;

declare module 'vue' {
  interface HTMLAttributes {
    xyz?: string;
  }
  interface SVGAttributes {
    xyz?: string;
  }
  interface GlobalComponents {
    XyzTransition: typeof XyzTransition;
    XyzTransitionGroup: typeof XyzTransitionGroup;
  }
  interface GlobalDirectives {
    vXyz: typeof vXyz;
  }
}
