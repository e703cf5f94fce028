import type { DirectiveHook, ObjectDirective } from 'vue';
import { xyz, type XyzValue } from '../runtime/values/index.js';

export function createDirective(attribute: string): ObjectDirective<Element, XyzValue> {
  const write: DirectiveHook<Element, unknown, XyzValue> = (element, { value }, { props }) =>
    element.setAttribute(attribute, xyz(props?.[attribute] as XyzValue, value));
  return { beforeMount: write, updated: write, getSSRProps: ({ value }) => ({ [attribute]: xyz(value) }) };
}

/** `v-xyz`: writes a phrase from strings, arrays and `{ token: condition }`. */
export const vXyz = /* @__PURE__ */ createDirective('xyz');
