import { type StyledElement } from '../dom/index.js';
import { type BatchSettings } from './batch.js';
import type { Mode } from './types.js';
/**
 * Plays a mode on elements. Resolves to true when finished, or to false when a later call took any of them over.
 *
 * An element that is already playing turns around: its progress is noted, it is taken from its old transition, which
 * therefore never hides it, and its new animations are wound on to the same pose.
 */
export declare const transition: (elements: StyledElement[], mode: Mode, options: BatchSettings) => Promise<boolean>;
