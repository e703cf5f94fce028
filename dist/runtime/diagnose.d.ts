import type { Mode, Parts } from './types.js';
export declare function warnOnce(message: string, element?: Element, level?: 'warn' | 'error'): void;
export declare function diagnose(parts: Parts, mode: Mode): void;
/** The same for the elements that have their class from the markup, which no call plays. */
export declare function diagnoseMarkup(): void;
