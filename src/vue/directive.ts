import type { DirectiveBinding, DirectiveHook, ObjectDirective, VNode } from 'vue';
import { xyz as toPhrase, type XyzValue } from '../runtime/values/index.js';

export function createDirective(attribute: string): ObjectDirective<Element, XyzValue> {
  const write: DirectiveHook<Element, unknown, XyzValue> = (element, { value }, { props }) =>
    element.setAttribute(attribute, toPhrase(props?.[attribute] as XyzValue, value));
  return { beforeMount: write, updated: write, getSSRProps: ({ value }) => ({ [attribute]: toPhrase(value) }) };
}

/**
 * Joins strings, arrays and `{ word: condition }` objects into a value for the `xyz` attribute. It also works as a
 * directive, as it does in `@animxyz/vue3`.
 *
 * @example
 * xyz('fade', { up: true, down: false }); // 'fade up'
 */
export function xyz(...values: XyzValue[]): string {
  const [element, binding, vnode] = values as unknown as [unknown, DirectiveBinding<XyzValue>, VNode];
  if (typeof Element === 'undefined' || !(element instanceof Element)) return toPhrase(...values);
  const phrase = toPhrase(vnode.props?.xyz as XyzValue, binding.value);
  element.setAttribute('xyz', phrase);
  return phrase;
}

/**
 * The directive `v-xyz`, which sets the `xyz` attribute from strings, arrays and `{ word: condition }` objects.
 *
 * @example
 * <p v-xyz="['fade', { left: isWide }]" />
 */
export const vXyz: ObjectDirective<Element, XyzValue> = /* @__PURE__ */ createDirective('xyz');
