import * as Vue from 'vue';
import type { FunctionalComponent, VNodeProps } from 'vue';
import { type StyledElement } from '../runtime/dom/index.js';
import type { Attributes } from './props.js';
/** Makes a fragment a component with several roots. */
export declare const Whole: Vue.DefineComponent<{}, Vue.Slot<any>, {}, {}, {}, Vue.ComponentOptionsMixin, Vue.ComponentOptionsMixin, {}, string, Vue.PublicProps, Readonly<{}> & Readonly<{}>, {}, {}, {}, {}, string, Vue.ComponentProvideOptions, true, {}, any>;
/** A functional component has no render function to watch but itself. */
export declare function watched(type: FunctionalComponent): FunctionalComponent;
/** The listeners for a component child. `track` is told of each root. */
export declare function severalRoots(attributes: Attributes, attribute: string, track: (root: StyledElement) => void): VNodeProps;
