import type { Scale, Utility } from './types.js';
export declare const MODES: string[];
export declare const SCALES: Record<string, Scale>;
/** In rising precedence. */
export declare const UTILITIES: Record<string, Utility>;
