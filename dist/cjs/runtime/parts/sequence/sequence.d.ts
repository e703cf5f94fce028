import type { Target, Undo } from '../../dom/index.js';
export interface SequenceOptions {
    /**
     * When the next step starts: at a share of the step before, such as `'60%'`, or a time after that one has started,
     * such as `'150ms'` or 150.
     * @default '100%'
     */
    next?: string | number;
}
export declare function wireSequence(container: Element, value: string): Undo;
/**
 * Makes the descendants that animate play one after another. It returns a function that undoes that.
 *
 * @example
 * sequence('#hero', { next: '60%' });
 * await enter('#hero');
 */
export declare function sequence(container: Target, options?: SequenceOptions): Undo;
