import type { DirectiveBinding, DirectiveHook, ObjectDirective, VNode } from 'vue';
import { xyz as toPhrase, type XyzValue } from '../runtime/values/index.js';

export function createDirective(attribute: string): ObjectDirective<Element, XyzValue> {
  const write: DirectiveHook<Element, unknown, XyzValue> = (element, { value }, { props }) =>
    element.setAttribute(attribute, toPhrase(props?.[attribute] as XyzValue, value));
  return { beforeMount: write, updated: write, getSSRProps: ({ value }) => ({ [attribute]: toPhrase(value) }) };
}

/** Joins its arguments into a phrase. It also works as a directive, which is how `@animxyz/vue3` exports this name. */
export function xyz(...values: XyzValue[]): string {
  const [element, binding, vnode] = values as unknown as [unknown, DirectiveBinding<XyzValue>, VNode];
  if (typeof Element === 'undefined' || !(element instanceof Element)) return toPhrase(...values);
  const phrase = toPhrase(vnode.props?.xyz as XyzValue, binding.value);
  element.setAttribute('xyz', phrase);
  return phrase;
}

/** `v-xyz`: writes a phrase from strings, arrays and `{ token: condition }`. */
export const vXyz: ObjectDirective<Element, XyzValue> = /* @__PURE__ */ createDirective('xyz');
