import type { ObjectDirective } from 'vue';
import { type XyzValue } from '../runtime/values/index.js';
export declare function createDirective(attribute: string): ObjectDirective<Element, XyzValue>;
/**
 * Joins strings, arrays and `{ word: condition }` objects into a value for the `xyz` attribute. It also works as a
 * directive, as it does in `@animxyz/vue3`.
 *
 * @example
 * xyz('fade', { up: true, down: false }); // 'fade up'
 */
export declare function xyz(...values: XyzValue[]): string;
/**
 * The directive `v-xyz`, which sets the `xyz` attribute from strings, arrays and `{ word: condition }` objects.
 *
 * @example
 * <p v-xyz="['fade', { left: isWide }]" />
 */
export declare const vXyz: ObjectDirective<Element, XyzValue>;
