/** With this attribute, the stylesheet gives a run of text an unseen `::after` that is one space wide. */
export declare const PROBED = "data-probed";
/** Reads a probed run whose pieces are inline. The result writes their sizes, which count only while they are boxes. */
export declare function measureAdvances(run: Element): () => void;
