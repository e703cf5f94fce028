import type { XyzToken } from '../../vocabulary/token-type.generated.js';
/** Any string. An editor offers the tokens, which it would not for a plain `string`. */
type Phrase = XyzToken | (string & {});
/** One or more words, an array, `{ word: condition }`, or a falsy value, which is skipped. */
export type XyzValue = Phrase | {
    [token: string]: unknown;
} | readonly XyzValue[] | boolean | 0 | null | undefined;
/**
 * Joins strings, arrays and `{ word: condition }` objects into a value for the `xyz` attribute.
 *
 * @example
 * xyz('fade', { up: true, down: false }); // 'fade up'
 */
export declare const xyz: (...values: XyzValue[]) => string;
export {};
