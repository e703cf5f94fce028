import type { Scale, Utility } from './types.js';
export declare const MODES: string[];
/** These stand where a mode does, in front of a pose word. */
export declare const POINTER_STATES: string[];
/** The utilities that can follow one of them, each with what it changes. */
export declare const POINTER_KINDS: Record<string, string>;
/** Those of their tokens that the full sheet has. */
export declare const POINTER_TOKENS: string[];
export declare const BREAKPOINTS: Record<string, string>;
export declare const SCALES: Record<string, Scale>;
/** In rising precedence. */
export declare const UTILITIES: Record<string, Utility>;
/** The utilities and tokens that give way to a user's own word of the same name. */
export declare const YIELDING: string[];
