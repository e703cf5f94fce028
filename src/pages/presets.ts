// The presets, as keyframes that can be played on elements and on view-transition snapshots alike.
import { styleOf } from '../runtime/dom/index.js';
import { checked, checkedChoice, checkedTime } from './checks.js';
import { EASING } from './pose.js';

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

const DURATIONS = { fade: 800, swipe: 700, cover: 1000, 'paint-drip': 1000, morph: 600 };
const VECTORS = { left: { x: -1, y: 0 }, right: { x: 1, y: 0 }, up: { x: 0, y: -1 }, down: { x: 0, y: 1 } };
const FADE = [{}, { opacity: 0 }];

/** Returns options that are safe to play, and logs what was wrong with the given ones. */
export function checkedPreset(options: PresetOptions): PresetOptions & { preset: PresetName; duration: number } {
  const { color } = options;
  const preset = checkedChoice('preset', options.preset, Object.keys(DURATIONS) as PresetName[]) ?? 'fade';
  return {
    ...options,
    preset,
    duration: checkedTime('duration', options.duration) ?? DURATIONS[preset],
    direction: checkedChoice('direction', options.direction, Object.keys(VECTORS) as Direction[]),
    color: checked('color', color, CSS.supports('color', color ?? ''), 'a CSS colour'),
  };
}

const pageBackground = (): string =>
  [document.body, document.documentElement]
    .map((element) => element && styleOf(element).backgroundColor)
    .find((color) => color && color !== 'rgba(0, 0, 0, 0)') ?? 'Canvas';

/** A move by a percentage of the screen. */
function shift(direction: Direction, percent: number): Keyframe {
  const { x, y } = VECTORS[direction];
  return { translate: `${x * percent}vw ${y * percent}vh` };
}

function swipeFrames({ direction = 'right', top, entryOffset = 40 }: PresetOptions): Pick<Look, 'exit' | 'entry'> {
  const sheet = { zIndex: 2, backgroundColor: pageBackground(), boxShadow: '0 0 3rem #0003' };
  const onTop = (percent: number): Keyframe[] => [sheet, { ...sheet, ...shift(direction, percent) }];
  const beneath = (percent: number): Keyframe[] => [{}, { ...shift(direction, percent), opacity: 0 }];
  if (top === 'entry') return { exit: beneath(entryOffset), entry: onTop(-100) };
  return { exit: onTop(100), entry: beneath(-entryOffset) };
}

function panelFrames(
  { preset, direction = 'left', color = '#4b2571', point }: PresetOptions,
  reversed?: boolean,
): Keyframe[] {
  const [x, y] = point ?? [innerWidth / 2, innerHeight / 2];
  const toFarthestCorner = Math.hypot(Math.max(x, innerWidth - x), Math.max(y, innerHeight - y));
  const disc = (radius: number): Keyframe => ({ clipPath: `circle(${radius}px at ${x}px ${y}px)` });
  const covering = { ...shift(direction, 0), ...disc(toFarthestCorner + 1), easing: EASING, backgroundColor: color };
  const coming = { ...covering, ...(preset === 'cover' ? shift(direction, -100) : disc(0)) };
  const gone = { ...covering, ...shift(direction, 100) };
  // It rests a moment, so that a page that comes a frame late still changes unseen.
  const resting = [0.45, 0.55].map((offset) => ({ ...covering, offset }));
  return reversed ? [gone, ...resting, coming] : [coming, ...resting, gone];
}

/** With `reversed`, it is the look of going back: the same motion, played the other way. */
export function lookOf(given: PresetOptions, reversed?: boolean): Look {
  const options = checkedPreset(given);
  const { preset, duration } = options;
  const { exit, entry } = preset === 'swipe' ? swipeFrames(options) : { exit: FADE, entry: FADE };
  const panel = preset === 'cover' || preset === 'paint-drip' ? panelFrames(options, reversed) : undefined;
  return reversed ? { duration, panel, exit: entry, entry: exit } : { duration, panel, exit, entry };
}
