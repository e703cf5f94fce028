import type { PluginCreator } from 'postcss';
import type { XyzOptions } from './options.js';
/** Replaces `@xyz;` with the part of the stylesheet that the project uses. */
declare const xyz: PluginCreator<XyzOptions>;
export default xyz;
