// `spring()` for a script tag. A bundler leaves it out unless it is imported, so `xyz-motion/core` has it too.
import type { Part } from '../../core/index.js';

export const part: Part = { name: 'spring' };
