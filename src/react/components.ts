import { Children, createContext, createElement, isValidElement, useContext } from 'react';
import type { AllHTMLAttributes, ElementType, Key, ReactElement, ReactNode } from 'react';
import type { PresenceProps } from '../runtime/bindings/index.js';
import { checkProps } from '../runtime/dev/index.js';
import type { SwapMode } from '../runtime/core/index.js';
import type { ChildProps } from './child.js';
import { useOnServer } from './on-server.js';
import { Presence, type ReactEngines } from './presence.js';

export interface XyzTransitionProps extends PresenceProps, Omit<AllHTMLAttributes<HTMLElement>, keyof PresenceProps> {
  /** The order when one child replaces another. @default 'together' */
  mode?: SwapMode;
}

export interface XyzTransitionGroupProps extends XyzTransitionProps {
  /** The wrapper. @default 'div' */
  tag?: ElementType;
  /** Another name for `tag`. With null there is no wrapper, and the words, class and style go on each child. */
  component?: ElementType | null;
  /** Whether the children move smoothly to their new places. With `false`, the `lists` part is not needed. @default true */
  glide?: boolean;
}

export interface XyzProviderProps {
  /** The attribute that your stylesheet reads, such as `'data-xyz'`. */
  attribute: string;
  children?: ReactNode;
}

const AttributeContext = /* @__PURE__ */ createContext('xyz');

export const usePhraseAttribute = (): string => useContext(AttributeContext);

/**
 * Makes the components inside it write their words to another attribute than `xyz`.
 *
 * @example
 * <XyzProvider attribute="data-xyz"><App /></XyzProvider>
 */
export const XyzProvider = ({ attribute, children }: XyzProviderProps): ReactElement =>
  createElement(AttributeContext.Provider, { value: attribute }, children);

/** The props that steer the component. All others are attributes, for the wrapper or the children. */
const OWN_PROP = /^(appear(Visible)?|duration|mode|children|on(Enter|Exit)(ing|ed)?)$/;

function attributesOf(props: XyzTransitionProps, phraseAttribute: string): ChildProps {
  const attributes: ChildProps = {};
  for (const [name, value] of Object.entries(props)) {
    if (value !== undefined && !OWN_PROP.test(name)) attributes[name === 'xyz' ? phraseAttribute : name] = value;
  }
  return attributes;
}

/** `Children.toArray` would make up a key for a child that has none. */
function keysOf(children: ReactNode): (Key | null)[] {
  const keys: (Key | null)[] = [];
  Children.forEach(children, (child) => {
    if (isValidElement(child)) keys.push(child.key);
  });
  return keys;
}

export function usePresence(
  props: XyzTransitionProps,
  engines: ReactEngines,
  wrapper?: ElementType | null,
): ReactElement {
  const onServer = useOnServer();
  const attribute = usePhraseAttribute();
  if (process.env.NODE_ENV !== 'production') {
    checkProps(engines.lists ? 'XyzTransitionGroup' : 'XyzTransition', props, keysOf(props.children));
  }

  const attributes = attributesOf(props, attribute);
  const presence = createElement(Presence, { ...props, each: wrapper ? {} : attributes, attribute, engines, onServer });
  return wrapper ? createElement(wrapper, attributes, presence) : presence;
}

export const useGroup = (
  { tag = 'div', component = tag, glide = true, ...props }: XyzTransitionGroupProps,
  engines: ReactEngines,
): ReactElement => usePresence(props, glide ? engines : { ...engines, lists: () => undefined }, component);
