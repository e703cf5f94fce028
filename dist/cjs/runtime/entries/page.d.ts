import type { Undo } from '../dom/index.js';
/** The file of a part pushes a function here, and the core calls it. So the files can load in any order. */
export interface PartQueue<Script> {
    push(script: Script): unknown;
    /** Stops the core that reads this queue. */
    stop?: Undo;
}
interface Page {
    XYZ?: Record<string, unknown>;
    xyzParts?: PartQueue<never>;
}
export declare const page: Page;
/** A second copy, as from a tag that Turbo runs again, would make each button toggle twice. */
export declare const isLoaded: () => boolean;
export declare const hasDocument: () => boolean;
export {};
