import { glideFromNote, mute, noteAtEndOf, noteLayout } from '../lists/index.js';
export declare const LIST_ENGINE: {
    noteLayout: typeof noteLayout;
    glideFromNote: typeof glideFromNote;
    mute: typeof mute;
    noteAtEndOf: typeof noteAtEndOf;
};
export type ListEngine = typeof LIST_ENGINE;
