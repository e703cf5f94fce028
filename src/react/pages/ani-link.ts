import { forwardRef } from 'react';
import { presetVisit } from '../../pages/app/preset-visit.js';
import { checkedTime } from '../../pages/checks.js';
import type { Direction, PresetName } from '../../pages/presets.js';
import { useLink, type TransitionLinkProps } from './link.js';

export interface AniLinkProps extends Omit<
  TransitionLinkProps,
  'exit' | 'entry' | 'trigger' | 'mode' | 'enter' | 'usual' | 'leave'
> {
  fade?: boolean;
  swipe?: boolean;
  cover?: boolean;
  paintDrip?: boolean;
  /** Selectors of an element on this page, and of the one it becomes on the next. */
  morph?: { from: string; to: string };
  /** A preset by name, instead of its prop. */
  preset?: PresetName;
  /** In seconds. @default 0.8 for fade, 0.7 for swipe, 0.6 for morph, otherwise 1 */
  duration?: number;
  /** @default 'right' for swipe, otherwise 'left' */
  direction?: Direction;
  /** For `swipe`: the page that is on top and slides a full screen. @default 'exit' */
  top?: 'exit' | 'entry';
  /** For `swipe`: how far the other page slides, in percent. @default 40 */
  entryOffset?: number;
  /** For `cover`: any CSS background. */
  bg?: string;
  /** For `paintDrip`: a colour. */
  color?: string;
  hex?: string;
}

/**
 * A link with a ready-made page transition.
 *
 * @example
 * <AniLink to="/about" cover bg="tomato">About</AniLink>
 */
export const AniLink = /* @__PURE__ */ forwardRef<HTMLAnchorElement, AniLinkProps>(function AniLink(props, ref) {
  const {
    fade,
    swipe,
    cover,
    paintDrip,
    morph,
    preset,
    duration,
    direction,
    top,
    entryOffset,
    bg,
    color,
    hex,
    ...link
  } = props;
  return useLink(link, ref, (event) => {
    const flags = { fade, swipe, cover, 'paint-drip': paintDrip, morph };
    const flagged = (Object.keys(flags) as PresetName[]).find((name) => flags[name]);
    const seconds = checkedTime('duration', duration);
    const options = { ...morph, direction, top, entryOffset, color: hex ?? color, duration: seconds && seconds * 1000 };
    return presetVisit({ ...options, preset: preset ?? flagged }, event, bg);
  });
});
