// AOS 2 and 3. AOS names the direction of travel and we name the starting side, so `fade-up` becomes `down`.
import { family, type Effect } from './effect.js';

export interface AosEffect extends Effect {
  /** The element starts with its back to the viewer, which AOS hides with `backface-visibility`. */
  hidesBack?: boolean;
}

const STRAIGHT = { '-up': 'down-10', '-down': 'up-10', '-left': 'right-10', '-right': 'left-10' };

const DIAGONAL = {
  '-up-left': 'down-10 right-10',
  '-up-right': 'down-10 left-10',
  '-down-left': 'up-10 right-10',
  '-down-right': 'up-10 left-10',
};

const SLIDES = { '-up': 'down-100%', '-down': 'up-100%', '-left': 'right-100%', '-right': 'left-100%' };
const FLIPS = { '-up': 'flip-down-10', '-down': 'flip-up-10', '-left': 'flip-left-10', '-right': 'flip-right-10' };

const FLATTENS = { difference: 'The perspective flattens a little towards the end.' };

const moving = (name: string, words: string, directions: Record<string, string>): Record<string, AosEffect> => ({
  [name]: { words },
  ...family(directions, (suffix, direction) => [name + suffix, { words: `${words} ${direction}` }]),
});

export const AOS_EFFECTS: Record<string, AosEffect> = {
  ...moving('fade', 'fade', { ...STRAIGHT, ...DIAGONAL }),
  'fade-in': { words: 'fade' },
  ...moving('zoom-in', 'fade small-40%', STRAIGHT),
  ...moving('zoom-out', 'fade big-20%', STRAIGHT),
  ...family(SLIDES, (suffix, words) => [`slide${suffix}`, { words }]),
  ...family(FLIPS, (suffix, words) => [
    `flip${suffix}`,
    { words: `${words} perspective-5`, hidesBack: true, ...FLATTENS },
  ]),
};

/** AOS fades in any effect whose name starts like this, even one that it does not know. */
export const AOS_FADES = /^(fade|zoom)[\w-]*$/;

export interface Easing {
  word: string;
  /** The same curve in CSS. */
  value: string;
}

const keyword = (value: string): Easing => ({ word: value.startsWith('ease-') ? value : `ease-${value}`, value });

const curve = (points: string, word = `ease-[cubic-bezier(${points})]`): Easing => ({
  word,
  value: `cubic-bezier(${points})`,
});

/** AOS has the same three curves under the names `quad`, `cubic` and `quart`. */
const powerCurves = (name: string): Record<string, Easing> => ({
  [`ease-in-${name}`]: curve('.55,.085,.68,.53'),
  [`ease-out-${name}`]: curve('.25,.46,.45,.94'),
  [`ease-in-out-${name}`]: curve('.455,.03,.515,.955'),
});

export const AOS_EASINGS: Record<string, Easing> = {
  ...Object.fromEntries(['linear', 'ease', 'ease-in', 'ease-out', 'ease-in-out'].map((name) => [name, keyword(name)])),
  'ease-in-back': curve('.6,-.28,.735,.045', 'ease-in-back'),
  'ease-out-back': curve('.175,.885,.32,1.275', 'ease-out-back'),
  'ease-in-out-back': curve('.68,-.55,.265,1.55', 'ease-in-out-back'),
  'ease-in-sine': curve('.47,0,.745,.715'),
  'ease-out-sine': curve('.39,.575,.565,1'),
  'ease-in-out-sine': curve('.445,.05,.55,.95'),
  ...powerCurves('quad'),
  ...powerCurves('cubic'),
  ...powerCurves('quart'),
};

export const AOS_DEFAULTS = {
  offset: 120,
  delay: 0,
  duration: 400,
  easing: 'ease',
  once: false,
  mirror: false,
  anchorPlacement: 'top-bottom',
};

/** AOS has CSS for these times only, and ignores any other. */
export const isAosTime = (milliseconds: number): boolean =>
  milliseconds >= 50 && milliseconds <= 3000 && milliseconds % 50 === 0;

/** The first half of `anchor-placement`: how much of the element must pass the line. */
export const AOS_THRESHOLDS: Record<string, number> = { top: 0, center: 0.5, bottom: 1 };

/** The second half: how far up the viewport the line is, in percent. */
export const AOS_LINES: Record<string, number> = { bottom: 0, center: 50, top: 100 };

/** The values of `disable`. AOS goes by the kind of device, and we go by the width of the window. */
export const AOS_DEVICES: Record<string, string> = { phone: 'max-md:still', mobile: 'max-lg:still' };
