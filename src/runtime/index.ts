export type { XyzToken } from '../vocabulary/token-type.generated.js';
export { group } from './group.js';
export { init } from './init.js';
export { appear, enter, leave, toggle } from './play.js';
export { reveal, type RevealOptions } from './reveal.js';
export { spring, type Spring, type SpringConfig, type SpringName } from './spring.js';
export { swap } from './swap.js';
export type {
  Duration,
  LeaveOptions,
  Mode,
  SwapMode,
  SwapOptions,
  Target,
  TransitionOptions,
  XyzEvent,
} from './types.js';
export { xyz, type XyzValue } from './xyz.js';
