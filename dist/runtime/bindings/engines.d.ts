import type { Cross, Part } from '../core/index.js';
import type { ListEngine } from '../parts/lists/index.js';
import type { RevealEngine } from '../parts/reveal/index.js';
import type { TextEngine } from '../parts/text/index.js';
export interface Engines {
    /** The parts to add before a transition starts. */
    parts: Part[];
    reveal: () => RevealEngine | undefined;
    /** Only a single transition has this. */
    cross?: () => Cross | undefined;
    /** Only a group has this. */
    lists?: () => ListEngine | undefined;
}
export type FindText = () => TextEngine | undefined;
