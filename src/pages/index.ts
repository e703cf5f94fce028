import { shared, type Undo } from '../runtime/dom/index.js';
import { start } from './site/navigation.js';

export type { Direction, PresetName } from './presets.js';
export type { PageEffect } from './site/effect.js';
export { navigate } from './site/navigation.js';

const startOnce = /* @__PURE__ */ shared(start);

/**
 * Starts page transitions on a multi-page site. Call it before the first paint. Returns a function that stops it.
 *
 * @example
 * const stop = initPages();
 */
export const initPages = (): Undo => startOnce(window);
