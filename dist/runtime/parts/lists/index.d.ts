import type { Part } from '../../core/index.js';
import { glideFromNote } from './change.js';
import { mute } from './mute.js';
import { noteAtEndOf, noteLayout } from './note.js';
import { playRows } from './play-rows.js';
export declare const engine: {
    noteLayout: typeof noteLayout;
    glideFromNote: typeof glideFromNote;
    mute: typeof mute;
    noteAtEndOf: typeof noteAtEndOf;
    playRows: typeof playRows;
};
export type ListEngine = typeof engine;
export declare const part: Part;
