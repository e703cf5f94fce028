import type { Pace } from '../../core/index.js';
import { type StyledElement, type Undo } from '../../dom/index.js';
import { type Sighting } from './sighting.js';
import { type ReadLayer } from './surroundings.js';
export declare const SHARED = "data-xyz-shared";
interface Name {
    /** Its elements that are shown, the latest last. */
    shown: StyledElement[];
    /** How the latest was drawn. It stays for a while after the last one has gone. */
    last?: Sighting;
    /** By `performance.now()`. */
    goneSince?: number;
    /** That of its latest travel, for a way back to an element that has no phrase. */
    pace?: Pace;
}
export interface Registry {
    root: Document | ShadowRoot;
    names: Map<string, Name>;
    /** The elements that are still drawn for an exit, but have been replaced. Each has what shows it again. */
    replaced: Map<Element, Undo>;
}
/** Notes how the latest element of each name is drawn. */
export declare function noteAll({ root, names }: Registry, readLayer?: ReadLayer): void;
/** Keeps the notes true while things move. False once nothing does, but on a known course. */
export declare function followMovement(registry: Registry): boolean;
/** Finds what has been shown, hidden or moved, and sends each new holder of a name on its way. */
export declare function followChanges(registry: Registry, moved: Node[]): void;
export {};
