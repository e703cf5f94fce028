import type { DefineComponent, PropType } from 'vue';
import type { SwapMode } from '../runtime/play/index.js';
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
};
/** Plays a phrase as its one child comes, goes, or changes its key. */
export declare const XyzTransition: DefineComponent<TransitionProps>;
/** Plays a phrase as keyed children come and go, and glides those that move. */
export declare const XyzTransitionGroup: DefineComponent<GroupProps>;
export {};
