export type { XyzToken } from '../vocabulary/token-type.generated.js';
export { init } from './attributes/index.js';
export type { Target } from './dom/index.js';
export { group } from './lists/index.js';
export { appear, enter, leave, swap, toggle } from './play/index.js';
export type { Duration, LeaveOptions, Mode, SwapMode, SwapOptions, TransitionOptions, XyzEvent } from './play/index.js';
export { reveal, type RevealOptions } from './reveals/index.js';
export { spring, xyz } from './values/index.js';
export type { Spring, SpringConfig, SpringName, XyzValue } from './values/index.js';
