import { type Part } from './parts.js';
/** Keeps anything that waits or plays out of those copies. It plugs in as a part does, as only transitions need it. */
export declare const savedPages: Part;
