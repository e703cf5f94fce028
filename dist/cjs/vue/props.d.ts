import type { InjectionKey, PropType } from 'vue';
import type { PresenceProps } from '../runtime/bindings/index.js';
/** The attribute that the phrase goes in. */
export declare const ATTRIBUTE: InjectionKey<string>;
type Callback = PropType<(node: HTMLElement, isAppearing?: boolean) => void>;
/** `onEnter` is not here: it is one of Vue's own listeners, which all pass through. */
declare const PROPS: {
    xyz: StringConstructor;
    appear: BooleanConstructor;
    appearVisible: PropType<PresenceProps["appearVisible"]>;
    duration: PropType<PresenceProps["duration"]>;
    onEntering: Callback;
    onEntered: Callback;
    onExit: Callback;
    onExiting: Callback;
    onExited: Callback;
};
/** The shared props and a component's own. A bundler can drop a call of this, which it cannot do with a spread. */
export declare const propsWith: <Own>(own: Own) => typeof PROPS & Own;
export type Attributes = Record<string, unknown>;
/** Parts the listeners of Vue's own transitions from the attributes that are meant for the DOM. */
export declare function splitAttrs(attrs: Attributes): {
    listeners: Attributes;
    attributes: Attributes;
};
export {};
