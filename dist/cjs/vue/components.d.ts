import type { DefineComponent, PropType } from 'vue';
import { type Engines } from '../runtime/bindings/index.js';
import type { SwapMode } from '../runtime/core/index.js';
import { propsWith } from './props.js';
type TransitionProps = ReturnType<typeof propsWith<typeof TRANSITION_PROPS>>;
type GroupProps = ReturnType<typeof propsWith<typeof GROUP_PROPS>>;
declare const TRANSITION_PROPS: {
    mode: PropType<SwapMode>;
};
declare const GROUP_PROPS: {
    tag: {
        type: StringConstructor;
        default: string;
    };
    component: {
        type: PropType<string | object | null>;
        default: undefined;
    };
    /** Whether the children move smoothly to their new places. With `false`, the `lists` part is not needed. */
    glide: {
        type: BooleanConstructor;
        default: boolean;
    };
};
export type TransitionComponent = DefineComponent<TransitionProps>;
export type GroupComponent = DefineComponent<GroupProps>;
export declare const createTransition: (engines: Engines) => TransitionComponent;
export declare const createGroup: (given: Engines) => GroupComponent;
export {};
