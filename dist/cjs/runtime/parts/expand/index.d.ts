import type { Part } from '../../core/index.js';
declare const engine: {
    expandingNow: Set<Element>;
};
export type ExpandEngine = typeof engine;
export declare const part: Part;
export {};
