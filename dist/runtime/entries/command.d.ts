import { type Part } from '../core/index.js';
export { appear, enter, leave, savedPages, swap, toggle, toggleButtons } from '../core/index.js';
export { xyz } from '../values/index.js';
export * from './kit.generated.js';
/** `leftOut` has the attribute of each part that the script lacks, by the part's name. */
export declare function start(calls: object, chosen: Part[], leftOut: Record<string, string>): void;
