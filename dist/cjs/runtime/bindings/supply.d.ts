import type { StyledElement, Undo } from '../dom/index.js';
interface Supplies {
    className?: string;
    style?: object;
    [attribute: string]: unknown;
}
/** Writes whatever of the phrase, classes and styles the node lacks. */
export declare const supplyMissing: (node: StyledElement, props: Supplies, attribute: string) => Undo[];
export {};
