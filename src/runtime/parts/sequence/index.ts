// Playing the animations in a container one after another, by adding to their delays.
import type { Part } from '../../core/index.js';
import { schedule } from './schedule.js';
import { wireSequence } from './sequence.js';
import { SEQUENCE } from './steps.js';

export const part: Part = {
  name: 'sequence',
  attribute: SEQUENCE,
  wire: wireSequence,
  onAnimations: (_batch, animations) => schedule(animations),
};
