import * as Vue from 'vue';
import type { VNode, VNodeProps } from 'vue';
import { type StyledElement } from '../runtime/dom/index.js';
import type { Attributes } from './props.js';
/** Makes a fragment a component with several roots. */
export declare const Whole: Vue.DefineComponent<{}, Vue.Slot<any>, {}, {}, {}, Vue.ComponentOptionsMixin, Vue.ComponentOptionsMixin, {}, string, Vue.PublicProps, Readonly<{}> & Readonly<{}>, {}, {}, {}, {}, string, Vue.ComponentProvideOptions, true, {}, any>;
/** Later releases of Vue 3.5 keep to `mode` only for a single root. So a child that is about to go poses as one. */
export declare function poseAsSingleRoot(child: VNode): void;
/** The listeners for a component child. `track` is told of each root. */
export declare function severalRoots(attributes: Attributes, attribute: string, track: (root: StyledElement) => void): VNodeProps;
