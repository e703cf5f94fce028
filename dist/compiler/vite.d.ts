import type { Plugin } from 'vite';
import type { XyzOptions } from './options.js';
/** Replaces `@xyz;`, and an import of the full stylesheet, with the part of it that the project uses. */
export default function xyz(options?: XyzOptions): Plugin[];
