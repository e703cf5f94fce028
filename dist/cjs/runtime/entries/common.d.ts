export type { XyzToken } from '../../vocabulary/token-type.generated.js';
export type { Duration, LeaveOptions, Mode, SwapMode, SwapOptions, TransitionOptions, XyzEvent, } from '../core/index.js';
export type { Target } from '../dom/index.js';
export { xyz, type XyzValue } from '../values/index.js';
