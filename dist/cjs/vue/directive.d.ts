import type { ObjectDirective } from 'vue';
import { type XyzValue } from '../runtime/values/index.js';
export declare function createDirective(attribute: string): ObjectDirective<Element, XyzValue>;
/** Joins its arguments into a phrase. It also works as a directive, which is how `@animxyz/vue3` exports this name. */
export declare function xyz(...values: XyzValue[]): string;
/** `v-xyz`: writes a phrase from strings, arrays and `{ token: condition }`. */
export declare const vXyz: ObjectDirective<Element, XyzValue>;
