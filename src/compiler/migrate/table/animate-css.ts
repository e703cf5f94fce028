// animate.css 3 and 4. We play an exit backwards, so its easing here is the mirror image of the one in animate.css.
import { family, type Effect } from './effect.js';

export interface AnimateEffect extends Effect {
  isExit?: boolean;
  /** In seconds. @default 1 */
  duration?: number;
  /** What is different in version 3, where every effect takes one second. */
  wordsInVersion3?: string;
  onlyInVersion?: 3 | 4;
}

const EASE_BACKWARDS = 'ease-[cubic-bezier(.75,0,.75,.9)]';

/** An easing through points, for an effect that has several keyframes. */
const through = (points: string): string => `ease-[linear(${points.replaceAll(', ', ',').replaceAll(' ', '_')})]`;

const entrance = (words: string, more?: AnimateEffect): AnimateEffect => ({ words, ...more });

const exit = (words: string, more?: AnimateEffect): AnimateEffect => ({
  words: words.includes('ease-') ? words : `${words} ${EASE_BACKWARDS}`,
  isExit: true,
  ...more,
});

/** An entrance named `Down` comes from above, and an exit named `Down` goes below. */
const FROM = { Down: 'up', Up: 'down', Left: 'left', Right: 'right' };
const TO = { Down: 'down', Up: 'up', Left: 'left', Right: 'right' };

const CORNERS = {
  TopLeft: 'up-100% left-100%',
  TopRight: 'up-100% right-100%',
  BottomLeft: 'down-100% left-100%',
  BottomRight: 'down-100% right-100%',
};

const ROTATIONS_IN = {
  '': 'rotate-right-16',
  DownLeft: 'rotate-left-4.5 origin-bottom-left',
  DownRight: 'rotate-right-4.5 origin-bottom-right',
  UpLeft: 'rotate-right-4.5 origin-bottom-left',
  UpRight: 'rotate-left origin-bottom-right',
};

const ROTATIONS_OUT = {
  '': 'rotate-right-20',
  DownLeft: 'rotate-right-4.5 origin-bottom-left',
  DownRight: 'rotate-left-4.5 origin-bottom-right',
  UpLeft: 'rotate-left-4.5 origin-bottom-left',
  UpRight: 'rotate-right origin-bottom-right',
};

const AXES = { X: 'flip-up', Y: 'flip-right' };

const OTHER_PATH = { difference: 'It takes a slightly different path between the same start and end.' };
const NO_SWING = { difference: 'It does not swing past its place.' };
const SAME_STEPS = { difference: 'It makes the same moves, with slightly different speeds between them.' };
const NEW = { onlyInVersion: 4 } as const;
const OLD = { onlyInVersion: 3 } as const;

const SHAKE = through('1, 0, 2, 0, 2, 0, 2, 0, 2, 0, 1');

const ATTENTION: Record<string, AnimateEffect> = {
  bounce: entrance('bounce origin-bottom', { wordsInVersion3: 'bounce tall-0', ...SAME_STEPS }),
  flash: entrance('flash', SAME_STEPS),
  pulse: entrance('pulse', SAME_STEPS),
  rubberBand: entrance('rubber', SAME_STEPS),
  swing: entrance('swing', SAME_STEPS),
  tada: entrance('tada', SAME_STEPS),
  wobble: entrance('wobble', SAME_STEPS),
  jello: entrance('jello', SAME_STEPS),
  heartBeat: entrance('heartbeat big-30%', { duration: 1.3, ...OTHER_PATH }),
  shake: entrance(`left-1 ${SHAKE}`, { ...SAME_STEPS, ...OLD }),
  shakeX: entrance(`left-1 ${SHAKE}`, { ...SAME_STEPS, ...NEW }),
  shakeY: entrance(`up-1 ${SHAKE}`, { ...SAME_STEPS, ...NEW }),
  headShake: entrance(`left-0.6 flip-left-0.9 ${through('1, 0 6%, 1.8 18%, .5 31%, 1.3 43%, 1 50%, 1')}`, SAME_STEPS),
};

const FADES: Record<string, AnimateEffect> = {
  fadeIn: entrance('fade'),
  ...family(FROM, (suffix, side) => [`fadeIn${suffix}`, entrance(`fade ${side}-100%`)]),
  ...family(FROM, (suffix, side) => [`fadeIn${suffix}Big`, entrance(`fade ${side}-200`)]),
  ...family(CORNERS, (suffix, corner) => [`fadeIn${suffix}`, entrance(`fade ${corner}`, NEW)]),
  fadeOut: exit('fade'),
  ...family(TO, (suffix, side) => [`fadeOut${suffix}`, exit(`fade ${side}-100%`)]),
  ...family(TO, (suffix, side) => [`fadeOut${suffix}Big`, exit(`fade ${side}-200`)]),
  ...family(CORNERS, (suffix, corner) => [`fadeOut${suffix}`, exit(`fade ${corner}`, NEW)]),
};

const SLIDES: Record<string, AnimateEffect> = {
  ...family(FROM, (suffix, side) => [`slideIn${suffix}`, entrance(`${side}-100%`)]),
  ...family(TO, (suffix, side) => [
    `slideOut${suffix}`,
    exit(`fade ${side}-100%`, { difference: 'It fades while it slides, instead of vanishing at the end.' }),
  ]),
};

/** Version 4 stretches an element that bounces in from, or out to, a side. */
function bouncing(make: typeof exit, move: string, stretch: string, points: string): AnimateEffect {
  const words = (...pose: string[]): string => ['fade', ...pose, through(points)].join(' ');
  return make(words(move, stretch), { wordsInVersion3: words(move), ...OTHER_PATH });
}

const BOUNCE_IN = '0, .71 25%, .95 42%, 1.008 60%, .997 75%, 1';
const BOUNCE_OUT_VERTICALLY = '0, .2 27%, 1.01 55%, .995 80%, 1';
const BOUNCE_OUT_SIDEWAYS = '0, .2 40%, 1.01 80%, 1';

const BOUNCES: Record<string, AnimateEffect> = {
  bounceIn: entrance(`fade small-70% ${through('0, 1.14, .86, 1.04, .96, 1')}`, { duration: 0.75, ...OTHER_PATH }),
  bounceInDown: bouncing(entrance, 'up-300', 'tall-200%', BOUNCE_IN),
  bounceInUp: bouncing(entrance, 'down-300', 'tall-400%', BOUNCE_IN),
  bounceInLeft: bouncing(entrance, 'left-300', 'wide-200%', BOUNCE_IN),
  bounceInRight: bouncing(entrance, 'right-300', 'wide-200%', BOUNCE_IN),
  bounceOut: exit(`fade small-70% ${through('0, 1.14 45%, .86 80%, 1')}`, { duration: 0.75, ...OTHER_PATH }),
  bounceOutDown: bouncing(exit, 'down-200', 'tall-200%', BOUNCE_OUT_VERTICALLY),
  bounceOutUp: bouncing(exit, 'up-200', 'tall-200%', BOUNCE_OUT_VERTICALLY),
  bounceOutLeft: bouncing(exit, 'left-200', 'wide-100%', BOUNCE_OUT_SIDEWAYS),
  bounceOutRight: bouncing(exit, 'right-200', 'wide-100%', BOUNCE_OUT_SIDEWAYS),
};

const ZOOM_ORIGINS: Record<string, string> = { up: 'bottom', down: 'bottom', left: 'left', right: 'right' };

const ZOOMS: Record<string, AnimateEffect> = {
  zoomIn: entrance('fade small-70%', { difference: 'It fades in over the whole time instead of the first half.' }),
  ...family(FROM, (suffix, side) => [`zoomIn${suffix}`, entrance(`fade small-90% ${side}-10 ease-in-out`, NO_SWING)]),
  zoomOut: exit(`fade small-70% ${through('0, 0 50%, .2 75%, 1')}`, OTHER_PATH),
  ...family(TO, (suffix, side) => [
    `zoomOut${suffix}`,
    exit(`fade small-90% ${side}-20 origin-${ZOOM_ORIGINS[side]} ease-in-out`, NO_SWING),
  ]),
};

const TURNS: Record<string, AnimateEffect> = {
  ...family(ROTATIONS_IN, (suffix, turn) => [`rotateIn${suffix}`, entrance(`fade ${turn}`)]),
  ...family(ROTATIONS_OUT, (suffix, turn) => [`rotateOut${suffix}`, exit(`fade ${turn}`)]),
  ...family(AXES, (axis, flip) => [
    `flipIn${axis}`,
    entrance(`fade ${flip} perspective-0.8 ${through('0, 1.22 40%, .89, 1.06, 1')}`, OTHER_PATH),
  ]),
  ...family(AXES, (axis, flip) => [
    `flipOut${axis}`,
    exit(`fade ${flip} perspective-0.8 ${through('0, .2 35%, 1.22 70%, 1')}`, { duration: 0.75, ...OTHER_PATH }),
  ]),
  rollIn: entrance('fade left-100% rotate-left-12'),
  rollOut: exit('fade right-100% rotate-right-12'),
  jackInTheBox: entrance('fade small-90% rotate-right-3 origin-bottom', NO_SWING),
};

const LIGHT_SPEEDS: Record<string, AnimateEffect> = {
  lightSpeedIn: entrance('fade right-100% skew-right ease-out', { ...NO_SWING, ...OLD }),
  lightSpeedInRight: entrance('fade right-100% skew-right ease-out', { ...NO_SWING, ...NEW }),
  lightSpeedInLeft: entrance('fade left-100% skew-left ease-out', { ...NO_SWING, ...NEW }),
  lightSpeedOut: exit('fade right-100% skew-left ease-out', OLD),
  lightSpeedOutRight: exit('fade right-100% skew-left ease-out', NEW),
  lightSpeedOutLeft: exit('fade left-100% skew-right ease-out', NEW),
};

const SEVERAL_MOVES = { difference: 'It makes several different moves, one after another.' };

const WITHOUT_WORDS: Record<string, AnimateEffect> = {
  ...family(FROM, (suffix) => [`backIn${suffix}`, { ...SEVERAL_MOVES, ...NEW }]),
  ...family(TO, (suffix) => [`backOut${suffix}`, { ...SEVERAL_MOVES, ...NEW }]),
  flip: SEVERAL_MOVES,
  hinge: SEVERAL_MOVES,
};

export const ANIMATE_EFFECTS: Record<string, AnimateEffect> = {
  ...ATTENTION,
  ...FADES,
  ...SLIDES,
  ...BOUNCES,
  ...ZOOMS,
  ...TURNS,
  ...LIGHT_SPEEDS,
  ...WITHOUT_WORDS,
};

export interface Timing {
  /** In seconds. */
  duration?: number;
  /** In seconds. */
  delay?: number;
  iterations?: number | 'infinite';
}

const numbered = (count: number, entryFor: (number: number) => [string, Timing]): Record<string, Timing> =>
  Object.fromEntries(Array.from({ length: count }, (_, index) => entryFor(index + 1)));

/** The classes that change the timing of an effect. */
export const ANIMATE_MODIFIERS: Record<string, Timing> = {
  faster: { duration: 0.5 },
  fast: { duration: 0.8 },
  slow: { duration: 2 },
  slower: { duration: 3 },
  ...numbered(5, (delay) => [`delay-${delay}s`, { delay }]),
  ...numbered(3, (iterations) => [`repeat-${iterations}`, { iterations }]),
  infinite: { iterations: 'infinite' },
};
