// What each word does, for the reference. A test checks that no word of the Sass maps is missing.
export interface Description {
  /** One line about the entrance. An exit is the same in reverse. */
  text: string;
  /** The words for a preview, if the word needs others beside it to be seen. */
  example?: string;
}

/** By topic, and then by word. */
export const DESCRIPTIONS: Record<string, Record<string, Description>> = {
  'Fade and filter': {
    fade: { text: 'Fades in from transparent.' },
    blur: { text: 'Starts blurred and becomes sharp.' },
    grayscale: { text: 'Starts grey and gains its colour.' },
  },
  Move: {
    up: { text: 'Starts above its place.' },
    down: { text: 'Starts below its place.' },
    left: { text: 'Starts to the left of its place.' },
    right: { text: 'Starts to the right of its place.' },
    start: { text: 'Starts on the side where text begins, which is the left in English.' },
    end: { text: 'Starts on the side where text ends, which is the right in English.' },
    front: { text: 'Starts closer to the viewer. It needs a perspective.', example: 'front perspective-1' },
    back: { text: 'Starts further from the viewer. It needs a perspective.', example: 'back perspective-1' },
    anchor: { text: 'Starts on the side of the button that opened a menu or popover.', example: 'fade anchor' },
  },
  Scale: {
    small: { text: 'Starts smaller.' },
    big: { text: 'Starts bigger.' },
    narrow: { text: 'Starts narrower.' },
    wide: { text: 'Starts wider.' },
    short: { text: 'Starts shorter.' },
    tall: { text: 'Starts taller.' },
    thin: {
      text: 'Starts with less depth. It only affects children that are placed in 3D.',
      example: 'thin flip-left perspective-1',
    },
    thick: {
      text: 'Starts with more depth. It only affects children that are placed in 3D.',
      example: 'thick flip-left perspective-1',
    },
    'expand-height': { text: 'Grows from no height to its natural height, and pushes what follows.' },
    'expand-width': { text: 'Grows from no width to its natural width, and pushes what follows.' },
  },
  'Rotate and skew': {
    'rotate-left': { text: 'Starts turned anticlockwise.' },
    'rotate-right': { text: 'Starts turned clockwise.' },
    'flip-up': { text: 'Starts tipped backwards, with its front facing up.', example: 'flip-up perspective-1' },
    'flip-down': { text: 'Starts tipped forwards, with its front facing down.', example: 'flip-down perspective-1' },
    'flip-left': { text: 'Starts turned so that its front faces left.', example: 'flip-left perspective-1' },
    'flip-right': { text: 'Starts turned so that its front faces right.', example: 'flip-right perspective-1' },
    'skew-left': { text: 'Starts leaning to the left.' },
    'skew-right': { text: 'Starts leaning to the right.' },
    'skew-up': { text: 'Starts slanted, with its left side higher.' },
    'skew-down': { text: 'Starts slanted, with its left side lower.' },
    origin: { text: 'Sets the point around which it scales and rotates.', example: 'small-100% origin-top-left' },
    perspective: { text: 'Adds depth to flips and to front and back.', example: 'flip-left perspective-1' },
    'keep-transform': {
      text: "Adds the motion to the element's own transform instead of replacing it.",
      example: 'up keep-transform',
    },
  },
  Wipe: {
    'wipe-up': { text: 'Is uncovered from its top edge.' },
    'wipe-down': { text: 'Is uncovered from its bottom edge.' },
    'wipe-left': { text: 'Is uncovered from its left edge.' },
    'wipe-right': { text: 'Is uncovered from its right edge.' },
    'wipe-circle': { text: 'Is uncovered in a growing circle.' },
    masked: { text: 'Is hidden while it is outside its final place.', example: 'masked down-100%' },
  },
  Attention: {
    shake: { text: 'Shakes from side to side.' },
    bounce: { text: 'Jumps up and bounces.' },
    pulse: { text: 'Grows a little and shrinks back.' },
    heartbeat: { text: 'Beats twice.' },
    flash: { text: 'Blinks twice.' },
    swing: { text: 'Swings from its top edge.' },
    wobble: { text: 'Rocks widely from side to side.' },
    jello: { text: 'Wobbles like jelly.' },
    rubber: { text: 'Stretches and snaps back.' },
    tada: { text: 'Grows and wiggles.' },
    float: { text: 'Drifts up and down slowly.' },
    spin: { text: 'Turns once at a steady speed.' },
    ping: { text: 'Grows while it fades out, like a radar signal.' },
  },
  Timing: {
    duration: { text: 'Sets how long it takes. Each level is 0.1 seconds.', example: 'left-100% duration-15' },
    delay: { text: 'Waits before it starts. Each level is 0.1 seconds.', example: 'fade delay-5' },
    ease: { text: 'Sets the easing, such as a curve or a spring.', example: 'left-100% ease-spring-wobbly' },
    stagger: { text: 'Starts siblings one after another.', example: 'fade down stagger-2' },
    'stagger-rev': { text: 'Starts siblings one after another, from the last.', example: 'fade down stagger-rev-2' },
    'stagger-center': {
      text: 'Starts siblings one after another, from the middle.',
      example: 'fade down stagger-center',
    },
    iterate: { text: 'Repeats the animation.', example: 'small iterate-3' },
    direction: {
      text: 'Plays forwards, backwards, or back and forth.',
      example: 'small iterate-3 direction-alternate',
    },
    rest: { text: 'Pauses between the repeats of an attention effect.', example: 'shake rest-50% iterate-2' },
    still: { text: 'Turns motion off for the element and everything inside it.', example: 'fade up still' },
  },
};
