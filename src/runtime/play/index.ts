// Playing a mode. Start with state.ts, then transition.ts.
export { animationsOf, longestOf, remainingOf, timingOf, type PartAnimation } from './animations.js';
export type { Batch, Pace } from './batch.js';
export { appear, enter, isAway, leave, toggle } from './calls.js';
export { axisOf, expandingNow } from './expand.js';
export { holdExits, hurry, shortcuts } from './hurry.js';
export { durationFor, optionsError } from './options.js';
export { phraseAttributeOf } from './phrase.js';
export { staggerTogether } from './sibling-index.js';
export { activeClassOf, isPlaying, lifeOf, stateOf, type Waiting } from './state.js';
export { swap } from './swap.js';
export { transition } from './transition.js';
export type { Duration, LeaveOptions, Mode, SwapMode, SwapOptions, TransitionOptions, XyzEvent } from './types.js';
export { hide, show } from './visibility.js';
