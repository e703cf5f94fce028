import { type Undo } from '../runtime/dom/index.js';
export type { Direction, PresetName } from './presets.js';
export type { PageEffect } from './site/effect.js';
export { navigate } from './site/navigation.js';
/**
 * Starts page transitions on a multi-page site. Call it before the first paint. Returns a function that stops it.
 *
 * @example
 * const stop = initPages();
 */
export declare const initPages: () => Undo;
