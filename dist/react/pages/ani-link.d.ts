import type { Direction, PresetName } from '../../pages/presets.js';
import { type TransitionLinkProps } from './link.js';
export interface AniLinkProps extends Omit<TransitionLinkProps, 'exit' | 'entry' | 'trigger' | 'mode' | 'enter' | 'usual' | 'leave'> {
    fade?: boolean;
    swipe?: boolean;
    cover?: boolean;
    paintDrip?: boolean;
    /** Selectors of an element on this page, and of the one it becomes on the next. */
    morph?: {
        from: string;
        to: string;
    };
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
export declare const AniLink: import("react").ForwardRefExoticComponent<AniLinkProps & import("react").RefAttributes<HTMLAnchorElement>>;
