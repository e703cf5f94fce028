import type { Duration, Mode, TransitionOptions } from './types.js';
/**
 * Returns the error instead of throwing it, so that the caller can first put the content where it was asked.
 * `others` are the names of options that the caller checks itself.
 */
export declare function optionsError(options: unknown, others?: string[]): TypeError | undefined;
export declare const durationFor: ({ duration }: TransitionOptions, mode: Mode) => Duration | undefined;
