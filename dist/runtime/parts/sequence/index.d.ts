import type { Part } from '../../core/index.js';
export declare const part: Part;
