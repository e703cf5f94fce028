// What xyz.core.js hands to the file of a part: whatever holds state, or leads to it.
// The build gives each part its own copy of the core's other helpers, which keeps them out of xyz.core.js.
import { applyMode, createBatch, finish, follow, lifeOf, parts, shortcuts, transition } from '../core/index.js';

export const LINKS = { applyMode, createBatch, finish, follow, lifeOf, parts, shortcuts, transition };
