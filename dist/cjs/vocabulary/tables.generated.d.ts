import type { Scale, Utility } from './types.js';
export declare const MODES: string[];
export declare const SCALES: Record<string, Scale>;
/** In rising precedence. */
export declare const UTILITIES: Record<string, Utility>;
/** The utilities and tokens that give way to a user's own word of the same name. */
export declare const YIELDING: string[];
