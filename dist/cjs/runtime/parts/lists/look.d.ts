import { type Undo } from '../../dom/index.js';
/** Notes how rows and all in them look. Call the result later: it holds what has changed since, with an undo per row. */
export declare function noteLook(rows: Element[]): () => Undo[];
