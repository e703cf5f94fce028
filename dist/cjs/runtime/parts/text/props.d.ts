import { type Run } from './markup.js';
import { type SplitBy } from './segment.js';
/** `text` is undefined where the children are more than text. With no result, the component renders them as they are. */
export declare function layOutProps(text: string | undefined, by: SplitBy): Run | undefined;
