// The swap mode 'cross': the old content leaves from where it was, while the new takes its place in the layout.
import type { Part } from '../../core/index.js';
import { cross } from './cross.js';

export const engine = cross;

export const part: Part = { name: 'cross', engine };
