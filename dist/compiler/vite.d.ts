import type { Plugin } from 'vite';
import type { XyzOptions } from './options.js';
/**
 * A Vite plugin that replaces `@xyz;`, and an import of `xyz-motion/xyz.css`, with only the CSS that your project uses.
 *
 * @example
 * export default { plugins: [xyz()] };
 */
export default function xyz(options?: XyzOptions): Plugin[];
