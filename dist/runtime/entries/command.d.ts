import { type Part } from '../core/index.js';
export { appear, enter, leave, savedPages, swap, toggle, toggleButtons } from '../core/index.js';
export { xyz } from '../values/index.js';
export * from './kit.generated.js';
export declare const reporter: Part;
/** For a script that starts no transitions. */
export declare const plainReporter: Part;
/** `leftOut` has the attribute of each part that the script lacks, by the part's name. */
export declare function start(calls: object, chosen: Part[], leftOut: Record<string, string>): void;
