// Playing a phrase once, on an element that stays.
import type { Part } from '../../core/index.js';
import { wirePlay } from './attribute.js';

export const part: Part = { name: 'play', attribute: 'data-xyz-play', wire: wirePlay };
