import type { PropType, VNode } from 'vue';
import type { SwapMode } from '../runtime/play/index.js';
/** Plays a phrase as its one child comes, goes, or changes its key. */
export declare const XyzTransition: import("vue").DefineComponent<import("vue").ExtractPropTypes<{
    xyz: StringConstructor;
    appear: BooleanConstructor;
    appearVisible: PropType<import("../runtime/bindings/props.js").PresenceProps["appearVisible"]>;
    duration: PropType<import("../runtime/bindings/props.js").PresenceProps["duration"]>;
    onEntering: ((new (...args: any[]) => (node: HTMLElement, isAppearing?: boolean) => void) | (() => (node: HTMLElement, isAppearing?: boolean) => void) | {
        (): (node: HTMLElement, isAppearing?: boolean) => void;
        new (): any;
        readonly prototype: any;
    }) | (((new (...args: any[]) => (node: HTMLElement, isAppearing?: boolean) => void) | (() => (node: HTMLElement, isAppearing?: boolean) => void) | {
        (): (node: HTMLElement, isAppearing?: boolean) => void;
        new (): any;
        readonly prototype: any;
    }) | null)[];
    onEntered: ((new (...args: any[]) => (node: HTMLElement, isAppearing?: boolean) => void) | (() => (node: HTMLElement, isAppearing?: boolean) => void) | {
        (): (node: HTMLElement, isAppearing?: boolean) => void;
        new (): any;
        readonly prototype: any;
    }) | (((new (...args: any[]) => (node: HTMLElement, isAppearing?: boolean) => void) | (() => (node: HTMLElement, isAppearing?: boolean) => void) | {
        (): (node: HTMLElement, isAppearing?: boolean) => void;
        new (): any;
        readonly prototype: any;
    }) | null)[];
    onExit: ((new (...args: any[]) => (node: HTMLElement, isAppearing?: boolean) => void) | (() => (node: HTMLElement, isAppearing?: boolean) => void) | {
        (): (node: HTMLElement, isAppearing?: boolean) => void;
        new (): any;
        readonly prototype: any;
    }) | (((new (...args: any[]) => (node: HTMLElement, isAppearing?: boolean) => void) | (() => (node: HTMLElement, isAppearing?: boolean) => void) | {
        (): (node: HTMLElement, isAppearing?: boolean) => void;
        new (): any;
        readonly prototype: any;
    }) | null)[];
    onExiting: ((new (...args: any[]) => (node: HTMLElement, isAppearing?: boolean) => void) | (() => (node: HTMLElement, isAppearing?: boolean) => void) | {
        (): (node: HTMLElement, isAppearing?: boolean) => void;
        new (): any;
        readonly prototype: any;
    }) | (((new (...args: any[]) => (node: HTMLElement, isAppearing?: boolean) => void) | (() => (node: HTMLElement, isAppearing?: boolean) => void) | {
        (): (node: HTMLElement, isAppearing?: boolean) => void;
        new (): any;
        readonly prototype: any;
    }) | null)[];
    onExited: ((new (...args: any[]) => (node: HTMLElement, isAppearing?: boolean) => void) | (() => (node: HTMLElement, isAppearing?: boolean) => void) | {
        (): (node: HTMLElement, isAppearing?: boolean) => void;
        new (): any;
        readonly prototype: any;
    }) | (((new (...args: any[]) => (node: HTMLElement, isAppearing?: boolean) => void) | (() => (node: HTMLElement, isAppearing?: boolean) => void) | {
        (): (node: HTMLElement, isAppearing?: boolean) => void;
        new (): any;
        readonly prototype: any;
    }) | null)[];
} & {
    mode: PropType<SwapMode>;
}>, () => VNode<import("vue").RendererNode, import("vue").RendererElement, {
    [key: string]: any;
}> | VNode<import("vue").RendererNode, import("vue").RendererElement, {
    [key: string]: any;
}>[], {}, {}, {}, import("vue").ComponentOptionsMixin, import("vue").ComponentOptionsMixin, {}, string, import("vue").PublicProps, Readonly<import("vue").ExtractPropTypes<{
    xyz: StringConstructor;
    appear: BooleanConstructor;
    appearVisible: PropType<import("../runtime/bindings/props.js").PresenceProps["appearVisible"]>;
    duration: PropType<import("../runtime/bindings/props.js").PresenceProps["duration"]>;
    onEntering: ((new (...args: any[]) => (node: HTMLElement, isAppearing?: boolean) => void) | (() => (node: HTMLElement, isAppearing?: boolean) => void) | {
        (): (node: HTMLElement, isAppearing?: boolean) => void;
        new (): any;
        readonly prototype: any;
    }) | (((new (...args: any[]) => (node: HTMLElement, isAppearing?: boolean) => void) | (() => (node: HTMLElement, isAppearing?: boolean) => void) | {
        (): (node: HTMLElement, isAppearing?: boolean) => void;
        new (): any;
        readonly prototype: any;
    }) | null)[];
    onEntered: ((new (...args: any[]) => (node: HTMLElement, isAppearing?: boolean) => void) | (() => (node: HTMLElement, isAppearing?: boolean) => void) | {
        (): (node: HTMLElement, isAppearing?: boolean) => void;
        new (): any;
        readonly prototype: any;
    }) | (((new (...args: any[]) => (node: HTMLElement, isAppearing?: boolean) => void) | (() => (node: HTMLElement, isAppearing?: boolean) => void) | {
        (): (node: HTMLElement, isAppearing?: boolean) => void;
        new (): any;
        readonly prototype: any;
    }) | null)[];
    onExit: ((new (...args: any[]) => (node: HTMLElement, isAppearing?: boolean) => void) | (() => (node: HTMLElement, isAppearing?: boolean) => void) | {
        (): (node: HTMLElement, isAppearing?: boolean) => void;
        new (): any;
        readonly prototype: any;
    }) | (((new (...args: any[]) => (node: HTMLElement, isAppearing?: boolean) => void) | (() => (node: HTMLElement, isAppearing?: boolean) => void) | {
        (): (node: HTMLElement, isAppearing?: boolean) => void;
        new (): any;
        readonly prototype: any;
    }) | null)[];
    onExiting: ((new (...args: any[]) => (node: HTMLElement, isAppearing?: boolean) => void) | (() => (node: HTMLElement, isAppearing?: boolean) => void) | {
        (): (node: HTMLElement, isAppearing?: boolean) => void;
        new (): any;
        readonly prototype: any;
    }) | (((new (...args: any[]) => (node: HTMLElement, isAppearing?: boolean) => void) | (() => (node: HTMLElement, isAppearing?: boolean) => void) | {
        (): (node: HTMLElement, isAppearing?: boolean) => void;
        new (): any;
        readonly prototype: any;
    }) | null)[];
    onExited: ((new (...args: any[]) => (node: HTMLElement, isAppearing?: boolean) => void) | (() => (node: HTMLElement, isAppearing?: boolean) => void) | {
        (): (node: HTMLElement, isAppearing?: boolean) => void;
        new (): any;
        readonly prototype: any;
    }) | (((new (...args: any[]) => (node: HTMLElement, isAppearing?: boolean) => void) | (() => (node: HTMLElement, isAppearing?: boolean) => void) | {
        (): (node: HTMLElement, isAppearing?: boolean) => void;
        new (): any;
        readonly prototype: any;
    }) | null)[];
} & {
    mode: PropType<SwapMode>;
}>> & Readonly<{}>, {
    appear: boolean;
}, {}, {}, {}, string, import("vue").ComponentProvideOptions, true, {}, any>;
/** Plays a phrase as keyed children come and go, and glides those that move. */
export declare const XyzTransitionGroup: import("vue").DefineComponent<import("vue").ExtractPropTypes<{
    xyz: StringConstructor;
    appear: BooleanConstructor;
    appearVisible: PropType<import("../runtime/bindings/props.js").PresenceProps["appearVisible"]>;
    duration: PropType<import("../runtime/bindings/props.js").PresenceProps["duration"]>;
    onEntering: ((new (...args: any[]) => (node: HTMLElement, isAppearing?: boolean) => void) | (() => (node: HTMLElement, isAppearing?: boolean) => void) | {
        (): (node: HTMLElement, isAppearing?: boolean) => void;
        new (): any;
        readonly prototype: any;
    }) | (((new (...args: any[]) => (node: HTMLElement, isAppearing?: boolean) => void) | (() => (node: HTMLElement, isAppearing?: boolean) => void) | {
        (): (node: HTMLElement, isAppearing?: boolean) => void;
        new (): any;
        readonly prototype: any;
    }) | null)[];
    onEntered: ((new (...args: any[]) => (node: HTMLElement, isAppearing?: boolean) => void) | (() => (node: HTMLElement, isAppearing?: boolean) => void) | {
        (): (node: HTMLElement, isAppearing?: boolean) => void;
        new (): any;
        readonly prototype: any;
    }) | (((new (...args: any[]) => (node: HTMLElement, isAppearing?: boolean) => void) | (() => (node: HTMLElement, isAppearing?: boolean) => void) | {
        (): (node: HTMLElement, isAppearing?: boolean) => void;
        new (): any;
        readonly prototype: any;
    }) | null)[];
    onExit: ((new (...args: any[]) => (node: HTMLElement, isAppearing?: boolean) => void) | (() => (node: HTMLElement, isAppearing?: boolean) => void) | {
        (): (node: HTMLElement, isAppearing?: boolean) => void;
        new (): any;
        readonly prototype: any;
    }) | (((new (...args: any[]) => (node: HTMLElement, isAppearing?: boolean) => void) | (() => (node: HTMLElement, isAppearing?: boolean) => void) | {
        (): (node: HTMLElement, isAppearing?: boolean) => void;
        new (): any;
        readonly prototype: any;
    }) | null)[];
    onExiting: ((new (...args: any[]) => (node: HTMLElement, isAppearing?: boolean) => void) | (() => (node: HTMLElement, isAppearing?: boolean) => void) | {
        (): (node: HTMLElement, isAppearing?: boolean) => void;
        new (): any;
        readonly prototype: any;
    }) | (((new (...args: any[]) => (node: HTMLElement, isAppearing?: boolean) => void) | (() => (node: HTMLElement, isAppearing?: boolean) => void) | {
        (): (node: HTMLElement, isAppearing?: boolean) => void;
        new (): any;
        readonly prototype: any;
    }) | null)[];
    onExited: ((new (...args: any[]) => (node: HTMLElement, isAppearing?: boolean) => void) | (() => (node: HTMLElement, isAppearing?: boolean) => void) | {
        (): (node: HTMLElement, isAppearing?: boolean) => void;
        new (): any;
        readonly prototype: any;
    }) | (((new (...args: any[]) => (node: HTMLElement, isAppearing?: boolean) => void) | (() => (node: HTMLElement, isAppearing?: boolean) => void) | {
        (): (node: HTMLElement, isAppearing?: boolean) => void;
        new (): any;
        readonly prototype: any;
    }) | null)[];
} & {
    tag: {
        type: StringConstructor;
        default: string;
    };
    component: {
        type: PropType<string | object | null>;
        default: undefined;
    };
}>, () => VNode<import("vue").RendererNode, import("vue").RendererElement, {
    [key: string]: any;
}> | VNode<import("vue").RendererNode, import("vue").RendererElement, {
    [key: string]: any;
}>[], {}, {}, {}, import("vue").ComponentOptionsMixin, import("vue").ComponentOptionsMixin, {}, string, import("vue").PublicProps, Readonly<import("vue").ExtractPropTypes<{
    xyz: StringConstructor;
    appear: BooleanConstructor;
    appearVisible: PropType<import("../runtime/bindings/props.js").PresenceProps["appearVisible"]>;
    duration: PropType<import("../runtime/bindings/props.js").PresenceProps["duration"]>;
    onEntering: ((new (...args: any[]) => (node: HTMLElement, isAppearing?: boolean) => void) | (() => (node: HTMLElement, isAppearing?: boolean) => void) | {
        (): (node: HTMLElement, isAppearing?: boolean) => void;
        new (): any;
        readonly prototype: any;
    }) | (((new (...args: any[]) => (node: HTMLElement, isAppearing?: boolean) => void) | (() => (node: HTMLElement, isAppearing?: boolean) => void) | {
        (): (node: HTMLElement, isAppearing?: boolean) => void;
        new (): any;
        readonly prototype: any;
    }) | null)[];
    onEntered: ((new (...args: any[]) => (node: HTMLElement, isAppearing?: boolean) => void) | (() => (node: HTMLElement, isAppearing?: boolean) => void) | {
        (): (node: HTMLElement, isAppearing?: boolean) => void;
        new (): any;
        readonly prototype: any;
    }) | (((new (...args: any[]) => (node: HTMLElement, isAppearing?: boolean) => void) | (() => (node: HTMLElement, isAppearing?: boolean) => void) | {
        (): (node: HTMLElement, isAppearing?: boolean) => void;
        new (): any;
        readonly prototype: any;
    }) | null)[];
    onExit: ((new (...args: any[]) => (node: HTMLElement, isAppearing?: boolean) => void) | (() => (node: HTMLElement, isAppearing?: boolean) => void) | {
        (): (node: HTMLElement, isAppearing?: boolean) => void;
        new (): any;
        readonly prototype: any;
    }) | (((new (...args: any[]) => (node: HTMLElement, isAppearing?: boolean) => void) | (() => (node: HTMLElement, isAppearing?: boolean) => void) | {
        (): (node: HTMLElement, isAppearing?: boolean) => void;
        new (): any;
        readonly prototype: any;
    }) | null)[];
    onExiting: ((new (...args: any[]) => (node: HTMLElement, isAppearing?: boolean) => void) | (() => (node: HTMLElement, isAppearing?: boolean) => void) | {
        (): (node: HTMLElement, isAppearing?: boolean) => void;
        new (): any;
        readonly prototype: any;
    }) | (((new (...args: any[]) => (node: HTMLElement, isAppearing?: boolean) => void) | (() => (node: HTMLElement, isAppearing?: boolean) => void) | {
        (): (node: HTMLElement, isAppearing?: boolean) => void;
        new (): any;
        readonly prototype: any;
    }) | null)[];
    onExited: ((new (...args: any[]) => (node: HTMLElement, isAppearing?: boolean) => void) | (() => (node: HTMLElement, isAppearing?: boolean) => void) | {
        (): (node: HTMLElement, isAppearing?: boolean) => void;
        new (): any;
        readonly prototype: any;
    }) | (((new (...args: any[]) => (node: HTMLElement, isAppearing?: boolean) => void) | (() => (node: HTMLElement, isAppearing?: boolean) => void) | {
        (): (node: HTMLElement, isAppearing?: boolean) => void;
        new (): any;
        readonly prototype: any;
    }) | null)[];
} & {
    tag: {
        type: StringConstructor;
        default: string;
    };
    component: {
        type: PropType<string | object | null>;
        default: undefined;
    };
}>> & Readonly<{}>, {
    appear: boolean;
    tag: string;
    component: string | object | null;
}, {}, {}, {}, string, import("vue").ComponentProvideOptions, true, {}, any>;
