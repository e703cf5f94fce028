import type { ObjectDirective } from 'vue';
import { type XyzValue } from '../runtime/values/index.js';
export declare function createDirective(attribute: string): ObjectDirective<Element, XyzValue>;
/** `v-xyz`: writes a phrase from strings, arrays and `{ token: condition }`. */
export declare const vXyz: ObjectDirective<Element, XyzValue, string, any>;
