import type { PluginCreator } from 'postcss';
import type { XyzOptions } from './options.js';
/**
 * A PostCSS plugin that replaces `@xyz;` with only the CSS that your project uses.
 *
 * @example
 * module.exports = { plugins: [require('xyz-motion/postcss')({ content: ['src'] })] };
 */
declare const xyz: PluginCreator<XyzOptions>;
export default xyz;
