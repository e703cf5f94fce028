export type { SplitBy } from './segment.js';
export { split, type SplitOptions } from './split.js';
