// The components' props, and the attributes and listeners that Vue passes beside them.
import type { InjectionKey, PropType } from 'vue';
import type { PresenceProps } from '../runtime/bindings/index.js';
import { guard } from '../runtime/dom/index.js';

/** The attribute that the phrase goes in. */
export const ATTRIBUTE: InjectionKey<string> = /* @__PURE__ */ Symbol();

type Callback = PropType<(node: HTMLElement, isAppearing?: boolean) => void>;

/** `onEnter` is not here: it is one of Vue's own listeners, which all pass through. */
const PROPS = {
  xyz: String,
  appear: Boolean,
  appearVisible: [Boolean, Object] as PropType<PresenceProps['appearVisible']>,
  duration: [Number, String, Object] as PropType<PresenceProps['duration']>,
  onEntering: Function as Callback,
  onEntered: Function as Callback,
  onExit: Function as Callback,
  onExiting: Function as Callback,
  onExited: Function as Callback,
};

/** The shared props and a component's own. A bundler can drop a call of this, which it cannot do with a spread. */
export const propsWith = <Own>(own: Own): typeof PROPS & Own => ({ ...PROPS, ...own });

export type Attributes = Record<string, unknown>;
type Listener = (...values: unknown[]) => unknown;

const VUE_LISTENER = /^on(Before|After)?(Enter|Appear|Leave)(Cancelled)?$/;

const guarded =
  (listener?: Listener): Listener =>
  (...values) =>
    guard(() => listener?.(...values));

/** Parts the listeners of Vue's own transitions from the attributes that are meant for the DOM. */
export function splitAttrs(attrs: Attributes): { listeners: Attributes; attributes: Attributes } {
  const listeners: Attributes = {};
  const attributes: Attributes = {};
  for (const [name, value] of Object.entries(attrs)) {
    if (VUE_LISTENER.test(name)) listeners[name] = ([value].flat() as Listener[]).map(guarded);
    else attributes[name] = value;
  }
  return { listeners, attributes };
}
