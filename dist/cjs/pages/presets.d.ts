export type PresetName = 'fade' | 'swipe' | 'cover' | 'paint-drip' | 'morph';
export type Direction = 'left' | 'right' | 'up' | 'down';
export interface PresetOptions {
    preset?: PresetName;
    /** The way things move. @default 'right' for swipe, otherwise 'left' */
    direction?: Direction;
    /** The panel of `cover` and `paint-drip`. */
    color?: string;
    /** In ms. @default 800 for fade, 700 for swipe, 600 for morph, otherwise 1000 */
    duration?: number | string;
    /** For `swipe`: the page that is on top and slides a full screen. @default 'exit' */
    top?: 'exit' | 'entry';
    /** For `swipe`: how far the other page slides, in percent. @default 40 */
    entryOffset?: number;
    /** For `morph`: selectors of an element on the old page, and of the one it becomes on the new. */
    from?: string;
    to?: string;
    /** Where the disc of `paint-drip` starts, in viewport pixels. @default the centre */
    point?: [x: number, y: number];
}
export interface Look {
    duration: number;
    /** Each page's keyframes, from its own pose to its away pose. */
    exit: Keyframe[];
    entry: Keyframe[];
    /** A panel that covers the screen half way, when the pages change behind it. */
    panel?: Keyframe[];
}
/** Returns options that are safe to play, and logs what was wrong with the given ones. */
export declare function checkedPreset(options: PresetOptions): PresetOptions & {
    preset: PresetName;
    duration: number;
};
/** With `reversed`, it is the look of going back: the same motion, played the other way. */
export declare function lookOf(given: PresetOptions, reversed?: boolean): Look;
