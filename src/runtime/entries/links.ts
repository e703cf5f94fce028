// What xyz.core.js hands to the file of a part: whatever holds state or leads to it, and the helpers that most parts use.
// The build gives each part its own copy of the core's other helpers, which keeps them out of xyz.core.js.
import {
  applyMode,
  createBatch,
  finish,
  follow,
  lifeOf,
  longestOf,
  parts,
  shortcuts,
  timingOf,
  transition,
} from '../core/index.js';
import {
  badArgument,
  canAnimate,
  listen,
  overrideAttribute,
  shared,
  styleOf,
  toElements,
  undoAll,
} from '../dom/index.js';

export const LINKS = {
  applyMode,
  badArgument,
  canAnimate,
  createBatch,
  finish,
  follow,
  lifeOf,
  listen,
  longestOf,
  overrideAttribute,
  parts,
  shared,
  shortcuts,
  styleOf,
  timingOf,
  toElements,
  transition,
  undoAll,
};
