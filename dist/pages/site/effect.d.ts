import type { Rect } from '../morph.js';
import { type SideName } from '../pose.js';
import type { PresetOptions } from '../presets.js';
export interface PageEffect extends Omit<PresetOptions, 'preset'> {
    /** A preset, or `'none'` for no transition. */
    preset?: PresetOptions['preset'] | 'none';
    /** The words for the exit of the old page. @default the region's */
    exit?: string;
    /** The words for the entrance of the new page. @default the region's */
    entry?: string;
}
/** An effect on its way. */
export interface Trip extends PresetOptions, Pick<PageEffect, 'exit' | 'entry'> {
    reversed?: boolean;
    /** Where the morphing element was. */
    rect?: Rect;
}
export declare const findRegion: () => HTMLElement | null;
export declare const attributeName: () => string;
export declare const ownPhrase: () => string;
export declare const MODE_OF: {
    readonly exit: "out";
    readonly entry: "in";
};
/** The tokens for the leaving or the arriving page, each in that mode's form. `still` has no such form. */
export declare function phraseFor(trip: Trip, side: SideName): string;
