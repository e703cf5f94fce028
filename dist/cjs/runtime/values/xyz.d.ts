import type { XyzToken } from '../../vocabulary/token-type.generated.js';
/** Any string. An editor offers the tokens, which it would not for a plain `string`. */
type Phrase = XyzToken | (string & {});
/** A token or phrase, a list of these, `{ token: condition }`, or a falsy value, which is skipped. */
export type XyzValue = Phrase | {
    [token: string]: unknown;
} | readonly XyzValue[] | boolean | 0 | null | undefined;
/** Joins its arguments into a phrase: `xyz('fade', { up: isOpen })`. */
export declare const xyz: (...values: XyzValue[]) => string;
export {};
