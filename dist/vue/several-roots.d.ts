import type { VNode, VNodeProps } from 'vue';
import { type StyledElement } from '../runtime/dom/index.js';
import type { Attributes } from './props.js';
/** Makes a fragment a component with several roots. */
export declare const Whole: import("vue").DefineComponent<{}, import("vue").Slot<any>, {}, {}, {}, import("vue").ComponentOptionsMixin, import("vue").ComponentOptionsMixin, {}, string, import("vue").PublicProps, Readonly<{}> & Readonly<{}>, {}, {}, {}, {}, string, import("vue").ComponentProvideOptions, true, {}, any>;
/** Later releases of Vue 3.5 keep to `mode` only for a single root. So a child that is about to go poses as one. */
export declare function poseAsSingleRoot(child: VNode): void;
/** The listeners for a component child. `track` is told of each root. */
export declare function severalRoots(attributes: Attributes, attribute: string, track: (root: StyledElement) => void): VNodeProps;
