import type { Part } from './parts.js';
export declare const toggleButtons: Part;
