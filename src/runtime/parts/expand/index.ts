// `expand-height` and `expand-width` to a natural size, in every browser and layout.
import type { Part } from '../../core/index.js';
import { expandingNow, fitExpansions } from './fit.js';

const engine = { expandingNow };

export type ExpandEngine = typeof engine;

export const part: Part = { name: 'expand', onAnimations: fitExpansions, engine };
