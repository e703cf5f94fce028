export declare function kernsAcrossElements(): boolean;
/** Reads the font of a run of text. The result writes the margins. A canvas needs no layout, and ignores transforms. */
export declare function measureKerning(run: Element): () => void;
