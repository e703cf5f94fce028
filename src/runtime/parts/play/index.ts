// Playing a phrase once, on an element that stays.
import type { Part } from '../../core/index.js';

export const part: Part = { name: 'play' };
