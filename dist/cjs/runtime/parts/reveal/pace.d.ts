/** Takes a step at the start of the next frame, or of the next round. */
export declare function soon(step: () => void): void;
